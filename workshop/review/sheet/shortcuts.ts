export const SHORTCUTS = {
  J: 'next',
  K: 'previous',
  A: 'approve',
  'Shift+A': 'approve the story',
  C: 'needs change',
  N: 'note',
  V: 'switch view',
  U: 'undo',
} as const;

export type Shortcut = keyof typeof SHORTCUTS;

const isShortcut = (name: string): name is Shortcut => Object.hasOwn(SHORTCUTS, name);

/** On a layout with no Latin letters, a key counts as the letter in its place on a US keyboard. */
export function shortcutOf(event: KeyboardEvent): Shortcut | undefined {
  const { key, code, shiftKey, ctrlKey, metaKey, altKey, isComposing } = event;
  if (ctrlKey || metaKey || altKey || isComposing) return undefined;
  const isAscii = /^[ -~]$/.test(key);
  const name =
    (shiftKey ? 'Shift+' : '') + (isAscii ? key.toUpperCase() : code.replace(/^Key/, ''));
  return isShortcut(name) ? name : undefined;
}
