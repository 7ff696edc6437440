// A key is text in a field, and a shortcut everywhere else.
import { useEffect, useEffectEvent, useRef } from 'react';
import { cardOf } from './Card.tsx';
import { shortcutOf, type Shortcut } from './shortcuts.ts';

const FIELDS = 'textarea, select, input:not([type=range]), dialog';

interface KeyHandlers {
  onShortcut(shortcut: Shortcut): void;
  /** Escape was pressed in a card's note. */
  onLeaveNote(): void;
}

export function useKeys({ onShortcut, onLeaveNote }: KeyHandlers): void {
  // A key that is held stays what it was, so that a held C does not fill the note that it opened.
  const isText = useRef(false);

  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const { target, key, repeat, isComposing } = event;
    if (!(target instanceof Element)) return;
    if (!repeat) isText.current = target.closest(FIELDS) !== null;
    if (isText.current) {
      if (key === 'Escape' && !isComposing && cardOf(target) !== undefined) onLeaveNote();
      return;
    }

    const shortcut = shortcutOf(event);
    // Holding a key may run through the pictures, but it decides only once.
    if (shortcut || (repeat && key === 'Enter')) event.preventDefault();
    if (shortcut && (!repeat || shortcut === 'J' || shortcut === 'K')) onShortcut(shortcut);
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
