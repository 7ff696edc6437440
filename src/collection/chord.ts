import type { KeyboardEvent } from 'react';
import { isAscii } from './fold.ts';

/** A press that only prepares the next, such as Shift or the accent of a dead key. */
export function isPrefixKey({ key }: KeyboardEvent): boolean {
  return ['Shift', 'AltGraph', 'Alt', 'Control', 'CapsLock', 'Dead', 'Compose'].includes(key);
}

/** The text that a press types, if it types any. */
export function typedCharacter(event: KeyboardEvent): string | undefined {
  const { key, ctrlKey, metaKey, altKey } = event;
  // Windows reports AltGr as Ctrl+Alt, and on a Mac it is Option that types a key's third letter.
  const isOption = altKey && !isAscii(key) && /^(Mac|iP)/.test(navigator.platform);
  const isShortcut =
    (ctrlKey || metaKey || (altKey && !isOption)) && !event.getModifierState('AltGraph');
  // Keys with names have them in ASCII, and one key of a layout can type several characters.
  return !isShortcut && (key.length === 1 || !isAscii(key)) ? key : undefined;
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** Names a press as key tables do (`Shift+ArrowDown`, `Mod+a`), mirrored when right-to-left. */
export function chordOf(event: KeyboardEvent): string {
  const character = typedCharacter(event);
  if (character) return character === ' ' ? 'Space' : character;

  const mirrored = MIRRORED[event.key];
  const isRtl = mirrored && getComputedStyle(event.currentTarget).direction === 'rtl';
  // On a layout with no Latin letters, a shortcut goes by where its key is.
  const key = isAscii(event.key) ? event.key : event.code.replace(/^Key/, '');
  const name = key.length === 1 ? key.toLowerCase() : key;
  return [
    event.ctrlKey || event.metaKey ? 'Mod+' : '',
    event.altKey ? 'Alt+' : '',
    event.shiftKey ? 'Shift+' : '',
    isRtl ? mirrored : name,
  ].join('');
}

/** Keeps a press from the page's own shortcuts. */
export function stopKeyPropagation(event: KeyboardEvent): void {
  event.stopPropagation();
  // Where React's root is the document, the page's listeners are on the same node as React's.
  event.nativeEvent.stopImmediatePropagation();
}

/** Keeps a press from the browser as well. */
export function consumeKey(event: KeyboardEvent): void {
  event.preventDefault();
  stopKeyPropagation(event);
}
