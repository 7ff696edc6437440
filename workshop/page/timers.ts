// Keeps track of the page's timers. Waiting for those, and not for a length of time, is what makes
// a busy machine give the same results as an idle one.
import { forgetOverdue, runReportingErrors, runUnlessHeld } from './held-timers.ts';

export const native = {
  setTimeout: window.setTimeout.bind(window),
  clearTimeout: window.clearTimeout.bind(window),
  setInterval: window.setInterval.bind(window),
  requestAnimationFrame: window.requestAnimationFrame.bind(window),
  cancelAnimationFrame: window.cancelAnimationFrame.bind(window),
};

interface Timer {
  delay: number;
  due: number;
  run(): void;
}

const FRAME_MS = 16;
/** Libraries move focus in timers about this short. Longer ones are delays that a person notices. */
export const PROMPT_MS = 60;
/** A timer that has set itself this many times in a row is a loop, and is not waited for. */
const LONGEST_CHAIN = 4;

const timeouts = new Map<number, Timer>();
const frames = new Set<number>();
/** Every timeout and interval that is still to run, whether or not it is waited for. */
const live = new Set<number>();
const liveFrames = new Set<number>();
let lastId = 0;
let isStorybookRunning = false;
let chain = 0;
let elapsed = 0;

/** Milliseconds by the timers that have run, which does not depend on the machine's speed. */
export const timerTime = (): number => elapsed;

export function resetTimerTime(): void {
  elapsed = 0;
}

function timed<Args extends unknown[]>(delay: number, callback: (...args: Args) => void) {
  const [link, setAt] = [chain + 1, elapsed];
  let runs = 0;
  return (...args: Args): void => {
    runs += 1;
    elapsed = Math.max(elapsed, setAt + delay * runs);
    chain = link;
    try {
      callback(...args);
    } finally {
      chain = 0;
    }
  };
}

/** Starts a real timer. Short ones drive animations and polling, and are never held. */
function startTimer(kind: 'setTimeout' | 'setInterval', run: () => void, delay: number): number {
  const id = native[kind](() => (delay > PROMPT_MS ? runUnlessHeld(id, run) : run()), delay);
  return (lastId = id);
}

export function trackTimers(): void {
  const clear = (id = 0): void => {
    timeouts.delete(id);
    live.delete(id);
    forgetOverdue(id);
    native.clearTimeout(id);
  };
  Object.assign(window, {
    clearTimeout: clear,
    clearInterval: clear,
    setTimeout(handler: TimerHandler, wait?: number, ...args: unknown[]): number {
      if (typeof handler !== 'function') return native.setTimeout(handler, wait);
      const delay = Number(wait) || 0;
      const callback = timed(delay, () => handler.apply(window, args));
      const run = (): void => {
        clear(id);
        callback();
      };
      const id = startTimer('setTimeout', run, delay);
      if (!isStorybookRunning) live.add(id);
      if (chain < LONGEST_CHAIN) timeouts.set(id, { delay, due: elapsed + delay, run });
      return id;
    },
    setInterval(handler: TimerHandler, wait?: number, ...args: unknown[]): number {
      if (typeof handler !== 'function') return native.setInterval(handler, wait);
      const delay = Number(wait) || 0;
      const callback = timed(delay, () => handler.apply(window, args));
      const id = startTimer('setInterval', callback, delay);
      live.add(id);
      return id;
    },
    requestAnimationFrame(handler: FrameRequestCallback): number {
      const callback = timed(FRAME_MS, handler);
      const id = native.requestAnimationFrame((time) => {
        frames.delete(id);
        liveFrames.delete(id);
        callback(time);
      });
      liveFrames.add(id);
      if (chain < LONGEST_CHAIN) frames.add(id);
      return id;
    },
    cancelAnimationFrame(id: number): void {
      frames.delete(id);
      liveFrames.delete(id);
      native.cancelAnimationFrame(id);
    },
  });
}

/** From here on, only timers that are yet to be set are waited for. */
export function ignoreEarlierTimers(): void {
  timeouts.clear();
  frames.clear();
}

export const lastTimerId = (): number => lastId;

/** The timeouts that the running code goes on to set are Storybook's own, and are no leftovers. */
export function expectStorybookTimers(): void {
  isStorybookRunning = true;
  queueMicrotask(() => (isStorybookRunning = false));
}

export const hasLiveTimers = (): boolean => live.size + liveFrames.size > 0;

export const awaitsFrame = (): boolean => frames.size > 0;

/** Runs the next timer now, if it was set for at most `ms`. Tells whether there was one. */
export function runNextTimer(ms: number): boolean {
  const short = [...timeouts.values()].filter(({ delay }) => delay <= ms);
  const [next] = short.toSorted((a, b) => a.due - b.due);
  if (next) runReportingErrors(next.run);
  return next !== undefined;
}
