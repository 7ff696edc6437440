// The page's own time. It runs in real time only while a story loads and plays. After that it
// stands still, and timers run when the engine asks, so a busy machine gives what an idle one gives.

export const native = {
  setTimeout: window.setTimeout.bind(window),
  clearTimeout: window.clearTimeout.bind(window),
  requestAnimationFrame: window.requestAnimationFrame.bind(window),
  cancelAnimationFrame: window.cancelAnimationFrame.bind(window),
  now: performance.now.bind(performance),
};

/** Libraries move focus in timers about this short. Longer ones are delays that a person notices. */
const SHORT_MS = 60;
/** A loop that goes on for longer than this is taken to have no end. */
const LONGEST_LOOP_MS = { timers: 2000, frames: 10_000 };
const FRAME_MS = 16;
/** After its first seconds a loop gets few frames, since one with no end may be slow to draw. */
const LATE_FRAME_MS = 200;
/** As a story starts, `performance.now()` goes on to a multiple of this, since it may not go back. */
const STORY_START_MS = 60_000;
const READINGS_PER_MS = 5000;

export interface Timer {
  /** Ids go up, so they tell which timers were set after a given moment. */
  id: number;
  kind: 'timeout' | 'interval' | 'frame';
  delay: number;
  due: number;
  /** The real time at which it was set. */
  setAt: number;
  /** When the chain of short timers and frames that led to this one began. */
  loopStart: number;
  isEndless: boolean;
  callback(time: number): void;
  /** Set while the browser is to run it in real time. */
  disarm?: () => void;
}

const timers = new Map<number, Timer>();
let lastId = 0;
let now = 0;
let armsNewTimers = true;
/** The timer that the running code follows from. */
let cause: Timer | undefined;
/** How far `performance.now()` is ahead of the page's time. */
let performanceLead = 0;
let readingsSinceTimer = 0;

/** Milliseconds by the timers that have run. */
export const pageTime = (): number => now;
export const isClockRunning = (): boolean => armsNewTimers;
export const lastTimerId = (): number => lastId;
export const isShort = ({ kind, delay }: Timer): boolean => kind === 'frame' || delay <= SHORT_MS;

/** What `performance.now()`, frames and events tell. It follows the timers, and never real time. */
export const performanceTime = (): number => now + performanceLead;

/** However long the page took to load, a story's frames come at the same times. */
export function markStoryStart(): void {
  performanceLead += STORY_START_MS - (performanceTime() % STORY_START_MS);
  readingsSinceTimer = 0;
  // A library may have begun its one loop as it was imported.
  for (const timer of timers.values()) if (timer.kind === 'frame') timer.loopStart = now;
}

function arm(timer: Timer, delay: number): void {
  const fire = (): void => {
    // A busy machine falls behind with the short timers. A time limit, such as a `waitFor`'s, must
    // not run out before the polls and frames that come before it.
    const isEarly = !isShort(timer) && nextTimer(({ disarm, due }) => !!disarm && due < timer.due);
    if (isEarly) return arm(timer, Math.min(timer.due - now, SHORT_MS));
    runTimer(timer);
    forgetCause();
  };
  if (timer.kind === 'frame') {
    const id = native.requestAnimationFrame(fire);
    timer.disarm = () => native.cancelAnimationFrame(id);
  } else {
    const id = native.setTimeout(fire, delay);
    timer.disarm = () => native.clearTimeout(id);
  }
}

function schedule(asked: Pick<Timer, 'id' | 'kind' | 'delay' | 'callback'>): number {
  const { id, kind } = asked;
  const isInLoop = kind === 'frame' || asked.delay <= SHORT_MS;
  const loopStart = isInLoop && cause && isShort(cause) ? cause.loopStart : now;
  const age = now - loopStart;
  const isLateFrame = kind === 'frame' && !armsNewTimers && age >= LONGEST_LOOP_MS.timers;
  // Late frames are counted from the loop's start, so that its last is at the same time in each load.
  const untilLateFrame = LATE_FRAME_MS - (age % LATE_FRAME_MS);
  // Even a delay of 0 takes time, or a loop of them would never grow old.
  const due = now + (isLateFrame ? untilLateFrame : Math.max(asked.delay, 1));
  const hasFrames = kind === 'frame' || cause?.kind === 'frame';
  const isEndless = age >= LONGEST_LOOP_MS[hasFrames ? 'frames' : 'timers'];
  const timer: Timer = { ...asked, due, loopStart, isEndless, setAt: native.now() };
  timers.set(id, timer);
  if (armsNewTimers) arm(timer, asked.delay);
  return id;
}

function clear(id = 0): void {
  timers.get(Number(id))?.disarm?.();
  timers.delete(Number(id));
}

function runTimer(timer: Timer, frameTime?: number): void {
  const { id, kind, delay, callback } = timer;
  clear(id);
  now = Math.max(now, timer.due);
  cause = timer;
  readingsSinceTimer = 0;
  if (kind === 'interval') schedule({ id, kind, delay, callback });
  try {
    callback(frameTime ?? performanceTime());
  } catch (error) {
    reportError(error);
  }
}

/** Runs a timer now. A frame takes with it every callback that waits for one. */
export function runNow(timer: Timer): void {
  if (!timers.has(timer.id)) return;
  if (timer.kind !== 'frame') return runTimer(timer);
  now = Math.max(now, timer.due);
  const frameTime = performanceTime();
  const frames = [...timers.values()].filter(({ kind }) => kind === 'frame');
  for (const frame of frames) if (timers.has(frame.id)) runTimer({ ...frame, due: now }, frameTime);
  cause = timer;
}

/** Timers that are set from here on start a chain of their own. */
export function forgetCause(): void {
  cause = undefined;
}

export function nextTimer(mayRun: (timer: Timer) => boolean): Timer | undefined {
  let next: Timer | undefined;
  for (const timer of timers.values()) {
    if (mayRun(timer) && (!next || timer.due < next.due)) next = timer;
  }
  return next;
}

/** These timers no longer run by themselves. */
export function holdTimers(which: (timer: Timer) => boolean = () => true): void {
  for (const timer of timers.values()) {
    if (!which(timer)) continue;
    timer.disarm?.();
    timer.disarm = undefined;
  }
}

export function stopClock(): void {
  armsNewTimers = false;
  holdTimers();
}

export function startClock(): void {
  holdTimers();
  forgetCause();
  armsNewTimers = true;
  for (const timer of timers.values()) arm(timer, timer.due - now);
}

/** For axe and for a key table's assertions, which wait on timers of their own. */
export async function withRealTimers<Result>(work: () => Promise<Result>): Promise<Result> {
  armsNewTimers = true;
  try {
    return await work();
  } finally {
    armsNewTimers = false;
    holdTimers();
  }
}

/** A person takes a moment between two inputs, which a page may tell from a double press. */
export function pauseBeforeInput(): void {
  forgetCause();
  now += 1;
  performanceLead += 1000;
}

function timerFunction(kind: 'timeout' | 'interval') {
  return (handler: TimerHandler, wait?: number, ...args: unknown[]): number =>
    schedule({
      id: ++lastId,
      kind,
      // As in a browser, a delay is a 32-bit number.
      delay: Math.max(Number(wait) | 0, 0),
      callback: () =>
        typeof handler === 'function' ? handler.apply(window, args) : native.setTimeout(handler),
    });
}

export function requestFrame(callback: FrameRequestCallback): number {
  return schedule({ id: ++lastId, kind: 'frame', delay: FRAME_MS, callback });
}

export function installClock(): void {
  const setTimeout = timerFunction('timeout');
  Object.assign(window, {
    setTimeout,
    setInterval: timerFunction('interval'),
    requestAnimationFrame: requestFrame,
    requestIdleCallback: (callback: IdleRequestCallback): number =>
      setTimeout(callback, FRAME_MS, { didTimeout: false, timeRemaining: () => FRAME_MS }),
    clearTimeout: clear,
    clearInterval: clear,
    cancelAnimationFrame: clear,
    cancelIdleCallback: clear,
  });
  performance.now = () => {
    // Many readings take a little time, so that a loop which waits for the clock comes to an end.
    readingsSinceTimer += 1;
    if (readingsSinceTimer % READINGS_PER_MS === 0) performanceLead += 1;
    return performanceTime();
  };
  const eventTimes = new WeakMap<Event, number>();
  Object.defineProperty(Event.prototype, 'timeStamp', {
    get(this: Event) {
      if (!eventTimes.has(this)) eventTimes.set(this, performanceTime());
      return eventTimes.get(this);
    },
  });
}
