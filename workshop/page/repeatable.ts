import { markStoryStart, pageTime } from './clock.ts';

let seed = 1;
let readings = 0;
/** The page's time when the story started. Until then `Date` stands still. */
let storyStart: number | undefined;

/** Mulberry32. */
function random(): number {
  seed = (seed + 0x6d2b79f5) | 0;
  let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}

/**
 * Makes `Math.random`, UUIDs and `Date` give the same values in every run. `Date` moves on as timers
 * run, since a debounce would never end on a clock that stood still.
 */
export function makeRepeatable(start: number): void {
  const elapsed = (): number => (storyStart === undefined ? 0 : pageTime() - storyStart);
  // The readings count too, so that a loop which waits for the clock comes to an end.
  const now = (): number => start + elapsed() + Math.floor(++readings / 5000);
  const RealDate = Date;
  Math.random = random;
  const digits = (length: number): string =>
    Array.from({ length }, () => Math.floor(random() * 16).toString(16)).join('');
  crypto.randomUUID = () => `${digits(8)}-${digits(4)}-4${digits(3)}-8${digits(3)}-${digits(12)}`;
  RealDate.now = now;
  window.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    apply: () => new RealDate(now()).toString(),
    construct: (target, args, subclass) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], subclass),
  });

  const { prototype } = Intl.DateTimeFormat;
  const format = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  Object.defineProperty(prototype, 'format', {
    get() {
      return (date: Date | number = now()): string => format?.call(this)(date);
    },
  });
}

/** Each play starts from the same values, which are not those that modules drew as they loaded. */
export function resetValues(): void {
  seed = 2;
  readings = 0;
  storyStart = pageTime();
  markStoryStart();
}
