// Web Animations run in real time, but a library such as Motion starts them at `performance.now()`.
import { native, performanceTime } from './clock.ts';

/** Makes a property that holds a real time hold the page's, in both directions. */
function translate(prototype: object, name: string): void {
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
  const lead = (): number => performanceTime() - native.now();
  // A scroll timeline's time is a percentage.
  const shifted = (time: unknown, by: number): unknown =>
    typeof time === 'number' ? time + by : time;
  Object.defineProperty(prototype, name, {
    get() {
      return shifted(get?.call(this), lead());
    },
    set(time: unknown) {
      set?.call(this, shifted(time, -lead()));
    },
  });
}

export function translateAnimationTimes(): void {
  translate(Animation.prototype, 'startTime');
  translate(AnimationTimeline.prototype, 'currentTime');
}
