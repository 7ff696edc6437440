// Which timers must have run before a story is judged. The session waits for requests in between.
import { holdTimers, isShort, lastTimerId, nextTimer, pageTime, type Timer } from './clock.ts';
import { descendants } from './dom.ts';
import { shownImages } from './requests.ts';
import { isPrompt, nextFrame, runTimers, runningAnimations, stopAnimations } from './settle.ts';

export const USUAL_DELAY_MS = 2000;
/** A timer up to this long may end a transition or a debounce. No toast is so brief. */
const TRANSITION_MS = 500;
/** A timer is seldom set at the very moment from which its delay is counted. */
const SLACK_MS = 60;
/** Time passes in slices, so that a request which one timer starts ends before the next runs. */
const SLICE_MS = 50;

let isDue: (timer: Timer) => boolean = () => false;

/** Allows `ms` from now for the timers that are yet to be set, and for earlier ones up to a length. */
function allowNewTimers(ms: number, longestEarlier = 0): void {
  const lastEarlier = lastTimerId();
  const horizon = pageTime() + ms + SLACK_MS;
  isDue = (timer) =>
    timer.due <= horizon &&
    (timer.id > lastEarlier || isShort(timer) || timer.delay <= longestEarlier);
}

export function allowTimeAfterInput(): void {
  allowNewTimers(USUAL_DELAY_MS);
}

export const hasDueTimers = (): boolean =>
  nextTimer((timer) => isDue(timer) && !timer.isEndless) !== undefined;

export function allowTimeAfterModeSwitch(): void {
  allowNewTimers(TRANSITION_MS);
}

/** For a story with no play, or with a `delay`. `start` is in the page's time. */
export function allowEveryTimer(start: number, ms = USUAL_DELAY_MS): void {
  isDue = ({ due }) => due <= start + ms + SLACK_MS;
}

/**
 * Where a play ends, it says what the state is. So the timers that it leaves are not run, but for
 * those that go with a transition, as when a menu is removed once it has faded. `extraMs` adds every
 * timer that is due within that time.
 */
export function allowTransitionsToEnd(extraMs: number): void {
  const lengths = runningAnimations()
    .map(({ effect }) => Number(effect?.getComputedTiming().endTime))
    .filter((ms) => ms <= TRANSITION_MS);
  allowNewTimers(TRANSITION_MS + extraMs, Math.max(0, ...lengths) + SLACK_MS);
  if (extraMs === 0) return;
  const isUsual = isDue;
  const horizon = pageTime() + extraMs + SLACK_MS;
  isDue = (timer) => isUsual(timer) || timer.due <= horizon;
}

/** Storybook takes a moment more to finish a story, in which a slow machine must change nothing. */
export function holdState(): void {
  holdTimers((timer) => !isShort(timer));
  stopAnimations();
}

/** Loads the images that wait to be scrolled to, and stops what plays by itself. */
async function prepareMedia(): Promise<void> {
  for (const element of descendants()) {
    if (element instanceof SVGSVGElement && !element.animationsPaused()) {
      element.pauseAnimations();
      element.setCurrentTime(3600);
    } else if (element instanceof HTMLVideoElement && !element.paused) {
      element.pause();
      element.currentTime = 0;
    }
  }
  const images = shownImages();
  const loaded = images.filter(({ complete }) => complete);
  for (const image of images) if (image.loading === 'lazy') image.loading = 'eager';
  await Promise.allSettled(loaded.map((image) => image.decode()));
}

/** Lets a slice of the page's time pass. Tells whether nothing is left to run. */
export async function advance(needsFrame: boolean): Promise<boolean> {
  // Observers of size and scrolling report in a frame, with no change to the markup before it.
  if (needsFrame) await nextFrame();
  const isAtRest = await runTimers(
    (timer) => isPrompt(timer) || isDue(timer),
    pageTime() + SLICE_MS,
  );
  if (isAtRest) await prepareMedia();
  return isAtRest;
}
