import type { ShownStates } from '../contract/view-states.ts';
import { closest, descendants, isShown, parentOf } from './dom.ts';
import { jsxAround } from './source/lines.ts';
import { hasSources } from './source/recorder.ts';

/** What Radix, Reka, Bits and Ark say of their widgets. */
const WIDGET_STATE =
  /^((delayed-|instant-)?open|closed|(un)?checked|indeterminate|on|off|(in)?active|visible|hidden)$/;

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

function isOwnState(element: Element, state: string): boolean {
  // Without the Vite plugin only the value can tell.
  if (!hasSources()) return !WIDGET_STATE.test(state);
  return jsxAround(element).some(
    ({ written, props }) => written.setsState && Object(props)['data-state'] === state,
  );
}

/** The first `data-state` on screen that the project's own code sets, and not a library's. */
export function ownState(): string | null {
  for (const element of descendants()) {
    const state = element.getAttribute('data-state');
    if (state !== null && isShown(element) && isOwnState(element, state)) return state;
  }
  return null;
}
