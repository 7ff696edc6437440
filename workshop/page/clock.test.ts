import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllGlobals();
});

/** A window of its own, whose clock has been stopped as it is after a play. */
async function stoppedClock() {
  const window = {
    setTimeout: vi.fn(),
    clearTimeout() {},
    requestAnimationFrame() {},
    cancelAnimationFrame() {},
  };
  const browserTimeout = window.setTimeout;
  vi.stubGlobal('window', window);
  vi.stubGlobal('performance', { now: () => 0 });
  vi.stubGlobal('Event', class extends Event {});
  vi.stubGlobal('reportError', vi.fn());
  vi.resetModules();
  const clock = await import('./clock.ts');
  clock.installClock();
  clock.stopClock();
  const runUntil = (time) => {
    const next = () => clock.nextTimer(({ due, isEndless }) => due <= time && !isEndless);
    while (next()) clock.runNow(next());
  };
  return { ...clock, window, browserTimeout, runUntil };
}

test('timers run in the order of their time, and only when asked', async () => {
  const { window, browserTimeout, runUntil, pageTime } = await stoppedClock();
  const ran = [];
  window.setTimeout(() => ran.push('late'), 300);
  window.setTimeout(() => window.setTimeout(() => ran.push('chained'), 100), 100);
  window.clearTimeout(window.setTimeout(() => ran.push('cleared'), 50));
  window.setTimeout(() => ran.push('beyond'), 5000);
  expect(browserTimeout).not.toHaveBeenCalled();
  runUntil(1000);
  expect(ran).toEqual(['chained', 'late']);
  expect(pageTime()).toBe(300);
});

test('an interval repeats until its own callback clears it', async () => {
  const { window, runUntil } = await stoppedClock();
  const times = [];
  const id = window.setInterval(() => {
    times.push(Math.round(performance.now()));
    if (times.length === 3) window.clearInterval(id);
  }, 100);
  runUntil(1000);
  expect(times).toEqual([100, 200, 300]);
});

test.each([
  ['timers', 2000, (window, loop) => window.setTimeout(loop, 0)],
  ['frames', 10_000, (window, loop) => window.requestAnimationFrame(loop)],
])('a loop of %s is taken to have no end after %i ms', async (_, limit, schedule) => {
  const { window, runUntil, pageTime } = await stoppedClock();
  const loop = () => schedule(window, loop);
  loop();
  runUntil(Infinity);
  expect(pageTime()).toBeGreaterThanOrEqual(limit);
  expect(pageTime()).toBeLessThan(limit * 1.05);
});

test('all that wait for a frame get the same one', async () => {
  const { window, runUntil } = await stoppedClock();
  const times = [];
  window.requestAnimationFrame((time) => times.push(time));
  window.requestAnimationFrame((time) => times.push(time));
  runUntil(16);
  expect(times).toEqual([16, 16]);
});

test('a loop of frames ends at the same timestamp, however long the page took to load', async () => {
  const lastFrame = async (loadingMs) => {
    const { window, runUntil, markStoryStart } = await stoppedClock();
    let last;
    window.requestAnimationFrame(function draw(time) {
      last = time;
      window.requestAnimationFrame(draw);
    });
    runUntil(loadingMs);
    markStoryStart();
    runUntil(Infinity);
    return last;
  };
  expect(await lastFrame(37)).toBe(await lastFrame(900));
});

test('a timer that throws is reported, and the next still runs', async () => {
  const { window, runUntil } = await stoppedClock();
  const next = vi.fn();
  window.setTimeout(() => JSON.parse('{'), 10);
  window.setTimeout(next, 20);
  runUntil(20);
  expect(reportError).toHaveBeenCalledWith(expect.any(SyntaxError));
  expect(next).toHaveBeenCalledOnce();
});

test('once it is started again, the browser runs a timer for the time that it has left', async () => {
  const { window, browserTimeout, runUntil, startClock } = await stoppedClock();
  window.setTimeout(() => {}, 100);
  window.setTimeout(() => {}, 500);
  runUntil(100);
  startClock();
  expect(browserTimeout).toHaveBeenCalledExactlyOnceWith(expect.any(Function), 400);
});
