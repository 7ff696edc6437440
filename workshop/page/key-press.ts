// What became of a real key: whether the page took it, and what the browser did with it.
import { lastTimerId, nextTimer, pageTime, runNow, type Timer } from './clock.ts';
import { activeElement, styleOf } from './dom.ts';
import { idOf } from './ids.ts';

export interface KeyResult {
  /** The page took the key for itself. */
  isHandled: boolean;
  /** The browser was left to scroll for it, as it does wherever the page is long enough. */
  isLeftToScroll: boolean;
  /** The elements that were sent a click, once for each click. */
  clicked: number[];
  /** A form was sent, or would have been if it were valid. */
  hasSubmitted: boolean;
}

const SCROLLING_KEYS = [' ', 'ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Home', 'End'];

/** The events since an input began, each with the element that it was sent to. */
let events: { event: Event; target: Element }[] = [];
let hasBubbled = false;

/**
 * A person holds a key for a moment, in which the timers that were set to run at once do. Chromium
 * holds them back until it has drawn the frame that the key asked for.
 */
function holdKey({ isTrusted }: Event): void {
  const last = lastTimerId();
  const next = (): Timer | undefined =>
    nextTimer(({ id, kind, delay }) => id <= last && kind === 'timeout' && delay <= 1);
  if (!isTrusted || !next()) return;
  const frame = nextTimer(({ kind, loopStart }) => kind === 'frame' && loopStart === pageTime());
  if (frame) runNow(frame);
  for (let timer = next(); timer; timer = next()) runNow(timer);
}

export function trackKeys(): void {
  const record = (event: Event): void => {
    const [target] = event.composedPath();
    if (target instanceof Element) events.push({ event, target });
  };
  for (const type of ['keydown', 'keypress', 'click', 'submit', 'invalid'])
    addEventListener(type, record, true);
  addEventListener('keyup', holdKey, true);
  addEventListener('keydown', () => (hasBubbled = false), true);
  addEventListener('keydown', () => (hasBubbled = true));
}

export function forgetKeys(): void {
  events = [];
}

const ofType = (...types: string[]): typeof events =>
  events.filter(({ event }) => types.includes(event.type));

/** The browser has another use for the key on this element. */
const takesKey = (element: Element | null, key: string): boolean =>
  !!element?.matches(
    `input, select, audio, video, :read-write${key === ' ' ? ', button, summary' : ''}`,
  );

function isLeftToScroll({ key }: KeyboardEvent, target: Element): boolean {
  const isLocked = [document.documentElement, document.body].some((each) =>
    ['hidden', 'clip'].includes(styleOf(each).overflowY),
  );
  return (
    SCROLLING_KEYS.includes(key) &&
    !isLocked &&
    ![target, activeElement()].some((each) => takesKey(each, key)) &&
    ofType('keydown', 'keypress').every(({ event }) => !event.defaultPrevented)
  );
}

export function keyResult(): KeyResult {
  const { event, target } = ofType('keydown').findLast((each) => each.event.isTrusted) ?? {};
  const isKey = event instanceof KeyboardEvent && target !== undefined;
  return {
    isHandled: isKey && (event.defaultPrevented || !hasBubbled),
    isLeftToScroll: isKey && !event.altKey && !event.ctrlKey && isLeftToScroll(event, target),
    clicked: ofType('click').map((each) => idOf(each.target)),
    hasSubmitted: ofType('submit', 'invalid').length > 0,
  };
}
