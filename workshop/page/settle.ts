import {
  forgetCause,
  isClockRunning,
  isShort,
  native,
  nextTimer,
  pageTime,
  runNow,
  type Timer,
} from './clock.ts';
import { activeElement } from './dom.ts';
import { pace } from './pace-animations.ts';

/** Observers and animations can set each other off for ever. */
const MOST_REDRAWS = 25;
/** A chain of frames this young may be waiting for layout, so it gets the browser's own frames. */
const REAL_FRAMES_MS = 64;

let changes = 0;
let changesAtFrame = 0;
let scrolls = 0;
const observer = new MutationObserver(() => {
  changes += 1;
  // An animation's first event would be too late, since a slow frame brings its end with its start.
  if (isClockRunning()) runningAnimations().forEach(pace);
});
const hasChanged = (): boolean => changes !== changesAtFrame;
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };
const shadowRoots = new Set<ShadowRoot>();

export function trackChanges(): void {
  observer.observe(document, EVERYTHING);
  addEventListener('scroll', () => (scrolls += 1), true);
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    // No check could see into a closed one.
    const root = attachShadow.call(this, { ...options, mode: 'open' });
    shadowRoots.add(root);
    observer.observe(root, EVERYTHING);
    return root;
  };
}

/** Goes up whenever the markup changes. */
export const changeCount = (): number => changes;

export const scrollCount = (): number => scrolls;

const tasks = new MessageChannel();
const awaitingTask: (() => void)[] = [];

function nextTask(): Promise<void> {
  tasks.port1.onmessage ??= () => awaitingTask.shift()?.();
  return new Promise((resolve) => {
    awaitingTask.push(resolve);
    tasks.port2.postMessage(null);
  });
}

export async function nextFrame(): Promise<void> {
  changesAtFrame = changes;
  await new Promise(native.requestAnimationFrame);
  await nextTask();
}

export function runningAnimations(): Animation[] {
  return [document, ...shadowRoots]
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, timeline }) => playState === 'running' && timeline === document.timeline);
}

/** Jumps each animation to its end, or an endless one to its start. Tells whether any was running. */
export function stopAnimations(): boolean {
  const running = runningAnimations();
  for (const animation of running) {
    if (animation.effect?.getComputedTiming().endTime === Infinity || !animation.playbackRate) {
      animation.pause();
      animation.currentTime = 0;
    } else {
      animation.finish();
    }
  }
  return running.length > 0;
}

/** Part of the page's answer to what has just happened, and not a delay or a loop with no end. */
export const isPrompt = (timer: Timer): boolean => isShort(timer) && !timer.isEndless;

/**
 * Runs timers in their order, and lets the page draw what they do. Tells whether the page came to
 * rest, or else stops once the page's time has passed `pauseAt`.
 */
export async function runTimers(
  mayRun: (timer: Timer) => boolean,
  pauseAt = Infinity,
): Promise<boolean> {
  const changesAtStart = changes;
  let isOnlyWatching = true;
  let redraws = 0;
  for (;;) {
    const focused = activeElement();
    // React renders in one task, and runs effects in the next.
    await nextTask();
    await nextTask();
    const next = nextTimer(mayRun);
    const isUndrawn = (hasChanged() || activeElement() !== focused) && !(next && isShort(next));
    if ((stopAnimations() || isUndrawn) && redraws++ < MOST_REDRAWS) {
      await nextFrame();
    } else if (!next) {
      forgetCause();
      return true;
    } else {
      const isYoung = next.due - next.loopStart <= REAL_FRAMES_MS;
      // A loop of frames that changes nothing, as when a popup watches its anchor, needs no pause.
      isOnlyWatching &&= next.kind === 'frame' && !isYoung && changes === changesAtStart;
      if (pageTime() >= pauseAt && !isOnlyWatching) return false;
      if (next.kind === 'frame' && isYoung) await new Promise(native.requestAnimationFrame);
      runNow(next);
    }
  }
}

/** Waits until the page has answered the last input, and its animations have ended. */
export async function settle(): Promise<void> {
  await runTimers(isPrompt);
}
