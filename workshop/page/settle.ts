import { activeElement, descendants, isShown } from './dom.ts';
import { PROMPT_MS, awaitsFrame, native, runNextTimer } from './timers.ts';

const MOST_ROUNDS = 25;
const LOADING_LIMIT_MS = 5000;

let changes = 0;
let changesAtFrame = 0;
const observer = new MutationObserver(() => (changes += 1));
const hasChanged = (): boolean => changes !== changesAtFrame;
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };
const shadowRoots = new Set<ShadowRoot>();
const requests = new Set<Promise<unknown>>();

export function trackChanges(): void {
  observer.observe(document, EVERYTHING);
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    shadowRoots.add(root);
    observer.observe(root, EVERYTHING);
    return root;
  };
}

/** Goes up whenever the markup changes. */
export const changeCount = (): number => changes;

export function awaitRequest(request: Promise<unknown>): void {
  const ended: Promise<unknown> = Promise.allSettled([request]).then(() => requests.delete(ended));
  requests.add(ended);
}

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

/** What ends is shown at its end, and what never ends at its start. */
function stopAnimations(): boolean {
  const running = [document, ...shadowRoots]
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, timeline }) => playState === 'running' && timeline === document.timeline);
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

/** Waits until the page has answered the last input. Timers of up to `ms` are run at once. */
export async function settle(ms = PROMPT_MS): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const focused = activeElement();
    // React renders in one task, and runs effects in the next.
    await nextTask();
    await nextTask();
    if (runNextTimer(ms)) continue;
    if (stopAnimations() || hasChanged() || awaitsFrame()) await nextFrame();
    const isQuiet = !hasChanged() && !awaitsFrame() && activeElement() === focused;
    if (isQuiet && !runNextTimer(ms)) return;
  }
}

function inTime(work: Promise<unknown>[]): Promise<boolean> {
  return new Promise((resolve) => {
    native.setTimeout(() => resolve(false), LOADING_LIMIT_MS);
    void Promise.allSettled(work).then(() => resolve(true));
  });
}

/** Gives a slow answer its chance: requests end, and delays such as a tooltip's are run through. */
export async function settleSlowly(): Promise<void> {
  await settle(1600);
  await inTime([...requests]);
  requests.clear();
  await nextFrame();
  await settle(1600);
}

/** Waits for fonts and images, and stops what plays by itself. Tells whether all of them came. */
export async function settleMedia(): Promise<boolean> {
  const loading: Promise<unknown>[] = [];
  for (const element of descendants()) {
    // decode() never settles for a lazy image that is hidden or far from view.
    if (element instanceof HTMLImageElement && isShown(element)) {
      if (element.loading === 'lazy') element.loading = 'eager';
      loading.push(element.decode());
    } else if (element instanceof SVGSVGElement && !element.animationsPaused()) {
      element.pauseAnimations();
      element.setCurrentTime(3600);
    } else if (element instanceof HTMLVideoElement && !element.paused) {
      element.pause();
      element.currentTime = 0;
    }
  }
  const hasLoaded = await inTime([...loading, document.fonts.ready]);
  await settle();
  return hasLoaded;
}
