import type { KeyboardEvent } from 'react';

/** The character that a press types, if it types one. */
export function typedCharacter(event: KeyboardEvent): string | undefined {
  // Windows reports AltGr as Ctrl+Alt.
  const isShortcut =
    (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return !isShortcut && [...event.key].length === 1 ? event.key : undefined;
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** Names a press as key tables do (`Shift+ArrowDown`, `Mod+a`), mirrored when right-to-left. */
export function chordOf(event: KeyboardEvent): string {
  const character = typedCharacter(event);
  if (character) return character === ' ' ? 'Space' : character;

  const mirrored = MIRRORED[event.key];
  const isRtl = mirrored && getComputedStyle(event.currentTarget).direction === 'rtl';
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  return [
    event.ctrlKey || event.metaKey ? 'Mod+' : '',
    event.altKey ? 'Alt+' : '',
    event.shiftKey ? 'Shift+' : '',
    isRtl ? mirrored : key,
  ].join('');
}
