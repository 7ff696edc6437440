// Where a play left focus and scrolling, which the checks disturb and then put back.
import { activeElement, descendants } from './dom.ts';
import { withTimersAfter } from './held-timers.ts';
import { idOf, renumber } from './ids.ts';
import { focus, removePageEnds } from './input.ts';
import { nextFrame, settle, settleMedia, settleSlowly } from './settle.ts';
import { signature, type Signature } from './signature.ts';
import { ignoreEarlierTimers, lastTimerId } from './timers.ts';

let focused: number | null = null;
let lastTimerOfPlay = 0;
let scrolls: [Element, number, number][] = [];

/** For a plain page, which has no play to wait for. */
export async function loaded(): Promise<void> {
  if (document.readyState !== 'complete')
    await new Promise((resolve) => addEventListener('load', resolve));
  await settleSlowly();
}

/** How this page came to be. An error page still knows the address that was asked for. */
export function arrival(): { isReload: boolean; url: string } {
  const [entry] = performance.getEntriesByType('navigation');
  return {
    isReload: Reflect.get(entry ?? {}, 'type') === 'reload',
    url: entry?.name ?? location.href,
  };
}

/** A page often answers a change of size only after a delay of about this long. */
const RESIZE_DELAY_MS = 500;

export async function markStart(isNewMode: boolean): Promise<Signature> {
  // Observers of size and scrolling report in a frame, with no change to the markup before it.
  await nextFrame();
  if (isNewMode) await settle(RESIZE_DELAY_MS);
  await settleMedia();
  ignoreEarlierTimers();
  lastTimerOfPlay = lastTimerId();
  renumber();
  const active = activeElement();
  focused = active && idOf(active);
  scrolls = [document.documentElement, ...descendants()]
    .filter((each) => each.scrollHeight > each.clientHeight || each.scrollWidth > each.clientWidth)
    .map((each) => [each, each.scrollLeft, each.scrollTop]);
  return signature();
}

export async function returnToStart(): Promise<Signature> {
  removePageEnds();
  focus(focused);
  for (const [element, left, top] of scrolls) element.scrollTo({ left, top, behavior: 'instant' });
  await withTimersAfter(lastTimerOfPlay, settle);
  ignoreEarlierTimers();
  return signature();
}
