// Tells shortcuts from a sentence that is typed with no note open, which must decide nothing.
import { useEffect, useEffectEvent, useRef } from 'react';
import { cardOf } from './Card.tsx';
import { shortcutOf, type Shortcut } from './shortcuts.ts';
import type { VerdictStore } from './verdict-store.ts';

/** The longest pause within a word. */
const PAUSE_MS = 1000;
/** Whoever asks for a change has first looked at the picture for longer than this. */
const GLANCE_MS = 350;
/** Hardly any word starts with more shortcut letters in a row than this. */
const LONGEST_START = 4;

/** Keys that follow each other closely, and so may be the start of a sentence. */
interface KeyRun {
  text: string;
  lastKeyAt: number;
  /** Its keys are known to be text. */
  isText: boolean;
  /** The card on which it began. */
  cardId: string | undefined;
  takeBack(): void;
}

interface KeyHandlers {
  onShortcut(shortcut: Shortcut): void;
  /** The start of a sentence was typed on this card. */
  onText(cardId: string, text: string): void;
  /** Escape was pressed in a card's note. */
  onLeaveNote(): void;
}

const isCharacter = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  [...key].length === 1 && !ctrlKey && !metaKey && !altKey;

const opensNote = (shortcut?: Shortcut): boolean => shortcut === 'C' || shortcut === 'N';

/** A key decides only for the card that has focus, and not straight after a click on its button. */
function appliesAt(shortcut: Shortcut, target: Element): boolean {
  if (['J', 'K', 'V'].includes(shortcut)) return true;
  if (cardOf(target) === undefined) return false;
  return shortcut === 'N' || shortcut === 'U' || !target.matches('button');
}

export function useKeys(
  store: VerdictStore,
  { onShortcut, onText, onLeaveNote }: KeyHandlers,
): void {
  const lastRun = useRef<KeyRun>(undefined);

  function continuedRun(event: KeyboardEvent): KeyRun | undefined {
    const run = lastRun.current;
    if (!run) return undefined;
    const pause = event.timeStamp - run.lastKeyAt;
    if (run.isText) return pause <= 3 * PAUSE_MS ? run : undefined;
    const limit = opensNote(shortcutOf(event)) ? GLANCE_MS : PAUSE_MS;
    return pause <= limit ? run : undefined;
  }

  /** Takes back what the run's first letters did, and writes them in the note where it began. */
  function takeAsText(run: KeyRun, event: KeyboardEvent): void {
    event.preventDefault();
    if (run.isText) return;
    run.isText = true;
    run.takeBack();
    if (run.cardId !== undefined) onText(run.cardId, run.text);
  }

  function onKeyInNote(event: KeyboardEvent): void {
    const run = continuedRun(event);
    lastRun.current = undefined;
    if (event.key === 'Escape' && !event.isComposing) return onLeaveNote();
    if (!run || run.isText || run.text.length > LONGEST_START || !isCharacter(event)) return;
    // In "colour" or "and", it was a letter of the word that opened this note. Whoever meant the
    // shortcut waits to see the note, or starts it with a capital.
    const wasOpenedByFirstKey = run.text.length === 1;
    if (wasOpenedByFirstKey && event.timeStamp - run.lastKeyAt > GLANCE_MS) return;
    if (/^[\p{Ll} ]$/u.test(event.key)) takeAsText({ ...run, text: run.text + event.key }, event);
  }

  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const { target, key } = event;
    if (!(target instanceof Element) || key === 'Shift') return;
    if (target.matches('textarea') && cardOf(target) !== undefined) return onKeyInNote(event);
    if (target.closest('textarea, select, input:not([type=range]), dialog')) return;

    const earlier = continuedRun(event);
    // Enter would press the focused button at the end of a sentence, or again and again if held.
    if (key === 'Enter' && (earlier?.isText || event.repeat)) return event.preventDefault();
    if (!isCharacter(event) || (key === ' ' && !earlier)) {
      lastRun.current = undefined;
      return;
    }

    const named = shortcutOf(event);
    const shortcut = named && appliesAt(named, target) ? named : undefined;
    if (event.repeat && !earlier?.isText) {
      // Holding a key may run through the pictures, but it decides only once.
      if (shortcut === 'J' || shortcut === 'K') onShortcut(shortcut);
      return;
    }
    const mayBeWord = earlier && (earlier.isText || earlier.text.length <= LONGEST_START);
    const run = earlier && (mayBeWord || shortcut) ? earlier : undefined;
    const next: KeyRun = {
      isText: false,
      cardId: cardOf(target),
      takeBack: store.checkpoint(),
      ...run,
      text: (run?.text ?? '') + key,
      lastKeyAt: event.timeStamp,
    };
    lastRun.current = next;

    // Space on a card scrolls the page, so only a letter after it shows that "a" was a word.
    if (key === ' ' && !next.isText && !target.matches('button')) return;
    const isSecondWord = mayBeWord && next.text.includes(' ');
    if (!shortcut || next.isText || isSecondWord) return takeAsText(next, event);
    event.preventDefault();
    onShortcut(shortcut);
  });

  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    addEventListener('keydown', (event) => onKey(event), { signal });
    addEventListener('pointerdown', () => (lastRun.current = undefined), { signal });
    return () => leaving.abort();
  }, []);
}
