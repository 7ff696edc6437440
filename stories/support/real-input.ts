import { onTestFinished } from 'vitest';
import { cdp, commands } from 'vitest/browser';

/** Presses real keys, in Playwright's names. */
export const press = (...keys: string[]): Promise<void> => commands.pressKeys(keys);

export async function frames(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}

/** A point in an element, as parts of its height and width. */
export type Spot = [element: Element, down?: number, across?: number];

/** The test's page is in a frame, which may be scaled. */
function pointOf([element, down = 0.5, across = 0.5]: Spot): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  const frame = window.frameElement?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth);
  const scale = frame.width / innerWidth;
  return {
    x: frame.left + (left + width * across) * scale,
    y: frame.top + (top + height * down) * scale,
  };
}

export interface Pointer {
  down(...spot: Spot): Promise<void>;
  moveTo(...spot: Spot): Promise<void>;
  up(): Promise<void>;
}

export function mouse(): Pointer {
  let point = { x: 0, y: 0 };
  let isDown = false;
  const send = async (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased'): Promise<void> => {
    const button = isDown ? 'left' : 'none';
    await cdp().send('Input.dispatchMouseEvent', { type, ...point, button, clickCount: 1 });
    await frames();
  };
  const moveTo: Pointer['moveTo'] = (...spot) => {
    point = pointOf(spot);
    return send('mouseMoved');
  };
  const up = async (): Promise<void> => {
    if (isDown) await send('mouseReleased');
    isDown = false;
  };
  onTestFinished(up);
  return {
    moveTo,
    up,
    down: async (...spot) => {
      await moveTo(...spot);
      isDown = true;
      await send('mousePressed');
    },
  };
}

/**
 * Clicks at one place, as a browser counts the clicks of a double click. The events are stamped
 * `gapMs` apart, so the test neither sleeps nor depends on the machine's speed.
 */
export async function clickRepeatedly(spot: Spot, count: number, gapMs = 0): Promise<void> {
  const point = pointOf(spot);
  const start = Date.now() - count * gapMs;
  for (let clickCount = 1; clickCount <= count; clickCount++) {
    const timestamp = (start + clickCount * gapMs) / 1000;
    for (const type of ['mousePressed', 'mouseReleased'] as const) {
      const event = { type, ...point, button: 'left', clickCount, timestamp } as const;
      await cdp().send('Input.dispatchMouseEvent', event);
      await frames();
    }
  }
}

/** Makes the screen a touch screen until the test ends. */
export async function finger(): Promise<Pointer & { tap(...spot: Spot): Promise<void> }> {
  const emulate = async (enabled: boolean): Promise<void> => {
    await cdp().send('Emulation.setTouchEmulationEnabled', { enabled });
    await frames();
  };
  await emulate(true);
  onTestFinished(() => emulate(false));
  const send = async (
    type: 'touchStart' | 'touchMove' | 'touchEnd',
    spot?: Spot,
  ): Promise<void> => {
    const touchPoints = spot ? [pointOf(spot)] : [];
    await cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  };
  return {
    down: (...spot) => send('touchStart', spot).then(frames),
    moveTo: (...spot) => send('touchMove', spot).then(frames),
    up: () => send('touchEnd').then(frames),
    tap: (...spot) => Promise.all([send('touchStart', spot), send('touchEnd')]).then(frames),
  };
}
