// In real time, a busy machine would end a short animation between two steps of a play, and an
// idle one would not. So CSS animations and transitions follow the page's time, as its timers do.
import { pageTime, requestFrame } from './clock.ts';

/** A rate of 0 could not be finished, and a pause would override `animation-play-state`. */
const NEARLY_STOPPED = 1e-6;

export function pace(animation: Animation): void {
  const isOfCss = animation instanceof CSSAnimation || animation instanceof CSSTransition;
  const end = Number(animation.effect?.getComputedTiming().endTime);
  if (!isOfCss || !Number.isFinite(end) || animation.playbackRate !== 1) return;
  let last = pageTime();
  animation.playbackRate = NEARLY_STOPPED;
  requestFrame(function step() {
    if (animation.playState !== 'running' || animation.playbackRate !== NEARLY_STOPPED) {
      if (animation.playbackRate === NEARLY_STOPPED) animation.playbackRate = 1;
      return;
    }
    const time = Number(animation.currentTime) + pageTime() - last;
    last = pageTime();
    if (time < end) animation.currentTime = time;
    else animation.finish();
    // One more frame follows the end, so that no timer runs before the end event has been sent.
    requestFrame(step);
  });
}
