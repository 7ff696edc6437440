// In real time, a busy machine would end a short animation between two steps of a play, and an
// idle one would not. So CSS animations and transitions follow the page's time, as its timers do.
import { pageTime, requestFrame } from './clock.ts';

/** A rate of 0 could not be finished, and a pause would override `animation-play-state`. */
const STANDING = 1e-6;

export function pace(animation: Animation): void {
  const isOfCss = animation instanceof CSSAnimation || animation instanceof CSSTransition;
  const end = Number(animation.effect?.getComputedTiming().endTime);
  if (!isOfCss || !Number.isFinite(end) || animation.playbackRate !== 1) return;
  let last = pageTime();
  animation.playbackRate = STANDING;
  requestFrame(function step() {
    if (animation.playState !== 'running' || animation.playbackRate !== STANDING) {
      if (animation.playbackRate === STANDING) animation.playbackRate = 1;
      return;
    }
    const time = Number(animation.currentTime) + pageTime() - last;
    last = pageTime();
    if (time < end) animation.currentTime = time;
    else animation.finish();
    // Also after its end, so that no later timer runs before the frame that tells of it.
    requestFrame(step);
  });
}
