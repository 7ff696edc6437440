import { onTestFinished, vi } from 'vitest';

/**
 * Stops timeouts until the test ends, and returns what moves them on. Those with no delay still
 * run, as the test library waits on them.
 */
export function stopClock(): (ms: number) => void {
  const real = setTimeout;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const stopped = setTimeout;
  vi.stubGlobal('setTimeout', (work: () => void, ms = 0) => (ms > 0 ? stopped : real)(work, ms));
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.useRealTimers();
  });
  return (ms) => void vi.advanceTimersByTime(ms);
}

/** Stops `performance.now` until the test ends, and returns what moves it on. */
export function stopTime(): (ms: number) => void {
  let now = performance.now();
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => spy.mockRestore());
  return (ms) => {
    now += ms;
  };
}
