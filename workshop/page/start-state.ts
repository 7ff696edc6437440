// Where a state has focus and scrolling, which the checks disturb and then put back.
import { nextTimer } from './clock.ts';
import { activeDescendantOf, activeElement, descendants } from './dom.ts';
import { identifyAfresh, idOf } from './ids.ts';
import { focus, removePageEnds } from './input.ts';
import { hasRefusal } from './log.ts';
import { forgetClosed } from './opened.ts';
import { settle } from './settle.ts';
import { signature } from './signature.ts';

let focused: number | null = null;
let scrolls: [Element, number, number][] = [];

/** A loop of timers or a refused request need not show on the page, and is a leftover all the same. */
function stateOfPage(): string {
  const hasEndlessLoop = nextTimer(({ isEndless }) => isEndless) !== undefined;
  const active = activeDescendantOf(activeElement());
  return [signature(), hasEndlessLoop, hasRefusal(), active && idOf(active)].join();
}

export function markEndOfPlay(): string {
  identifyAfresh();
  forgetClosed();
  return markStart();
}

/** Gives the signature of the page, as `resetFocusAndScroll` does. */
export function markStart(): string {
  const active = activeElement();
  focused = active && idOf(active);
  scrolls = [document.documentElement, ...descendants()]
    .filter((each) => each.scrollHeight > each.clientHeight || each.scrollWidth > each.clientWidth)
    .map((each) => [each, each.scrollLeft, each.scrollTop]);
  return stateOfPage();
}

export async function resetFocusAndScroll(): Promise<string> {
  removePageEnds();
  focus(focused);
  for (const [element, left, top] of scrolls) element.scrollTo({ left, top, behavior: 'instant' });
  await settle();
  return stateOfPage();
}
