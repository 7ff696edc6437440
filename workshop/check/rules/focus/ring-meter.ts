import { PNG } from 'pngjs';
import { boxAround, encloses, type Box } from '../../../contract/geometry.ts';
import type { FocusedLook } from '../../../page/focus-ring.ts';
import type { SessionTab } from '../../../session/session-tab.ts';
import { ringContrast, type Pixels, type RingContrast } from './ring-pixels.ts';
import type { Route } from './routes.ts';

/** How far outside its element a ring is looked for, before the whole window is. */
const MARGIN = 12;

export interface Ring extends FocusedLook {
  contrast: RingContrast | null;
  /** It has the same outline without focus. */
  isAlwaysOutlined?: boolean;
}

function around(boxes: Box[], window: Box): Box | null {
  const all = boxAround(boxes);
  const x = Math.floor(Math.max(window.x, all.x - MARGIN));
  const y = Math.floor(Math.max(window.y, all.y - MARGIN));
  const right = all.x + all.width + MARGIN;
  const bottom = all.y + all.height + MARGIN;
  const width = Math.floor(Math.min(right, window.x + window.width)) - x;
  const height = Math.floor(Math.min(bottom, window.y + window.height)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** Compares the pixels of a control with focus and without. */
export class RingMeter {
  /** Most controls rest alike, so one picture of them with no focus serves for all. */
  private shared?: { key: string; pixels: Pixels };

  constructor(
    private readonly session: SessionTab,
    private readonly stops: Box[],
  ) {}

  private async shoot(box: Box): Promise<Pixels> {
    const png = await this.session.screenshot(box);
    const { data, width, height } = PNG.sync.read(png, { checkCRC: false });
    return { x: box.x, y: box.y, width, height, data };
  }

  /** Null if focus does not arrive, or will not leave. A proof searches the whole window. */
  async measure(route: Route, isProof: boolean): Promise<Ring | null> {
    const look = await route.arrive(isProof);
    if (!look) return null;
    const isWide = isProof && route.kind !== 'arrows';
    const near = isWide ? look.window : around(look.boxes, look.window);
    if (!near) return { ...look, contrast: null };
    const focused = await this.shoot(near);
    const [{ width, height } = near] = look.boxes;
    const enough = Math.max(8, Math.min(Math.round(width), Math.round(height), 24));

    const mayShare = route.kind === 'tab' && !isProof;
    const { shared } = this;
    if (mayShare && shared?.key === look.key && encloses(shared.pixels, near))
      return { ...look, contrast: ringContrast(shared.pixels, focused, enough) };

    const left = await route.leave(look);
    if (!left) return null;
    await this.session.call('scrollWindow', look.window);
    const isShared = mayShare && !left.otherRing;
    const all = isShared ? around([...look.boxes, ...this.stops], look.window) : null;
    const resting = await this.shoot(all ?? near);
    this.shared = isShared ? { key: look.key, pixels: resting } : undefined;
    const outline = await this.session.call('outlineOf', look.current);
    return {
      ...look,
      contrast: ringContrast(resting, focused, enough, left.otherRing),
      isAlwaysOutlined: outline !== null && outline === look.outline,
    };
  }
}
