import type { ShownStates } from '../contract/view-states.ts';
import { closest, descendants, isShown, parentOf } from './dom.ts';

/** The `data-state` values on screen. */
export function shownStates(root: Element = document.body): ShownStates {
  const roots = new Set<string>();
  const rows = new Set<string>();
  for (const element of descendants(root)) {
    const state = element.getAttribute('data-state');
    if (state === null || !isShown(element)) continue;
    (closest(parentOf(element), '[data-state]') ? rows : roots).add(state);
  }
  return { roots: [...roots], rows: [...rows] };
}
