// In a state that keys have opened, the checks look only at what those keys brought into view.
import { descendants, isShown } from './dom.ts';
import { idOf } from './ids.ts';

let shownBefore = new Set<number>();

/** Remembers what is shown now, to tell it from what the next key opens. */
export function markClosed(): void {
  shownBefore = new Set(descendants().filter(isShown).map(idOf));
}

export function forgetClosed(): void {
  shownBefore = new Set();
}

/** Whether the keys of this state revealed it. At the end of the play, that is true of all. */
export function isOfThisState(element: Element): boolean {
  if (shownBefore.size === 0) return true;
  const isPage = element === document.body || element === document.documentElement;
  return !isPage && !shownBefore.has(idOf(element));
}

export const hasOpened = (): boolean =>
  descendants().some((each) => isShown(each) && isOfThisState(each));
