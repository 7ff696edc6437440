// In real time, a busy machine would end a short animation between two steps of a play, and an
// idle one would not. So CSS animations and transitions follow the page's time, as its timers do.
import { isClockRunning, pageTime, requestFrame } from './clock.ts';

/** A rate of 0 could not be finished, and a pause would override `animation-play-state`. */
const STANDING = 1e-6;

function pace(animation: Animation): void {
  const end = Number(animation.effect?.getComputedTiming().endTime);
  if (!Number.isFinite(end)) return;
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

export function paceAnimationsIn(root: Document | ShadowRoot): void {
  const paceNew = ({ target }: Event): void => {
    // Once the clock has stopped, animations are shown at their end.
    if (!isClockRunning() || !(target instanceof Element)) return;
    for (const animation of target.getAnimations()) {
      const isOfCss = animation instanceof CSSAnimation || animation instanceof CSSTransition;
      const isPlain = animation.playState === 'running' && animation.playbackRate === 1;
      if (isOfCss && isPlain && animation.timeline === document.timeline) pace(animation);
    }
  };
  for (const type of ['animationstart', 'transitionrun'])
    root.addEventListener(type, paceNew, true);
}
