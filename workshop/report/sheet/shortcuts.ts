const CARD = '.sheet-card';

function step(card: HTMLElement, by: number): void {
  const cards = [...document.querySelectorAll<HTMLElement>(CARD)];
  const next = cards[cards.indexOf(card) + by] ?? card;
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: 'nearest' });
}

/** A key only ever turns a verdict on, so running through the sheet again undoes nothing. */
function press(card: HTMLElement, action: string): void {
  card.querySelector<HTMLElement>(`[data-action="${action}"]:not([aria-pressed="true"])`)?.click();
}

interface Shortcut {
  does: string;
  run(card: HTMLElement): void;
}

export const SHORTCUTS: Record<string, Shortcut> = {
  j: { does: 'next', run: (card) => step(card, 1) },
  k: { does: 'previous', run: (card) => step(card, -1) },
  a: {
    does: 'approve',
    run(card) {
      press(card, 'approved');
      step(card, 1);
    },
  },
  c: {
    does: 'needs change',
    run(card) {
      press(card, 'needs-change');
      press(card, 'note');
    },
  },
  n: { does: 'note', run: (card) => press(card, 'note') },
};

/** Letters act only while focus is on a picture, so they never get in the way of typing. */
export function onShortcut(event: KeyboardEvent): void {
  const { target, key, ctrlKey, metaKey, altKey, isComposing } = event;
  const card = target instanceof Element && target.closest<HTMLElement>(CARD);
  if (!card || ctrlKey || metaKey || altKey || isComposing) return;
  if (target instanceof HTMLTextAreaElement) {
    if (key === 'Escape') card.focus();
    return;
  }
  const shortcut = SHORTCUTS[key.toLowerCase()];
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run(card);
}

export function goToFirstPicture(): void {
  const card =
    document.querySelector<HTMLElement>(`${CARD}:not([data-decision])`) ??
    document.querySelector<HTMLElement>(CARD);
  if (card) step(card, 0);
}
