import { contrast } from '../../../contract/contrast.ts';
import type { Box } from '../../../contract/geometry.ts';

/** Pixels as RGBA, and where on the page they are. */
export interface Pixels extends Box {
  data: Buffer;
}

/** Ratios that enough of the changed pixels reach. */
export interface RingContrast {
  /** Against what was there before, or else, for a new colour, against what is next to it. */
  seen: number;
  /** Against either, however slight the change. This is all that WCAG asks at level AA. */
  adjacent: number;
  /** All that focus does is to take a line away, or a part of its width. */
  onlyErases: boolean;
}

const EDGE = 3;
const WIDEST_LINE = 4;
/** The rest are the soft pixels of corners. */
const MOST_OF_THEM = 0.8;
/** Less than this is the noise of drawing a letter or a curve again. */
const LEAST_CHANGE = 1.1;

const colorAt = (pixels: Pixels, x: number, y: number): number =>
  pixels.data.readUInt32BE(((y - pixels.y) * pixels.width + x - pixels.x) * 4);

const isIn = (box: Box, x: number, y: number): boolean =>
  x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;

const isNewColor = (before: number, after: number): boolean =>
  [24, 16, 8].some(
    (shift) => Math.abs(((before >>> shift) & 255) - ((after >>> shift) & 255)) > 48,
  );

/** How many pixels of one colour lie in a row through a point, counted no further than twice a line. */
function runThrough(pixels: Pixels, x: number, y: number, [dx, dy]: [number, number]): number {
  const color = colorAt(pixels, x, y);
  const isSame = (by: number): boolean =>
    isIn(pixels, x + dx * by, y + dy * by) && colorAt(pixels, x + dx * by, y + dy * by) === color;
  let length = 1;
  for (const way of [1, -1])
    for (let by = way; Math.abs(by) <= 2 * WIDEST_LINE && isSame(by); by += way) length += 1;
  return length;
}

const AXES: [number, number][] = [
  [1, 0],
  [0, 1],
];

/** The pixel was part of a line, and is now part of the ground beside it. */
const isErased = (resting: Pixels, focused: Pixels, x: number, y: number): boolean =>
  AXES.some(
    (axis) =>
      runThrough(resting, x, y, axis) <= WIDEST_LINE &&
      runThrough(focused, x, y, axis) > WIDEST_LINE + 1,
  );

/**
 * Null if nothing changed. `focused` is a part of `resting`. What changed in `ignored` is the ring
 * of another control.
 */
export function ringContrast(
  resting: Pixels,
  focused: Pixels,
  enough: number,
  ignored?: Box,
): RingContrast | null {
  const columns = Array.from({ length: focused.width }, (_, at) => focused.x + at);
  const seen: number[] = [];
  const adjacent: number[] = [];
  let erased = 0;
  for (let y = focused.y; y < focused.y + focused.height; y++) {
    const changed = columns.filter(
      (x) => colorAt(resting, x, y) !== colorAt(focused, x, y) && !(ignored && isIn(ignored, x, y)),
    );
    const left = (changed[0] ?? 0) - 1;
    const right = (changed.at(-1) ?? 0) + 1;
    for (const x of changed) {
      const before = colorAt(resting, x, y);
      const after = colorAt(focused, x, y);
      if (isErased(resting, focused, x, y)) erased += 1;
      // What is next to a ring is what lies just outside it: the page, or the control if it is inset.
      const beside = x - left < right - x ? left : right;
      const outside = isIn(focused, beside, y) ? colorAt(focused, beside, y) : before;
      const best = Math.max(contrast(before, after), contrast(after, outside));
      // Further in are the edges of letters, which change with any background.
      adjacent.push(Math.abs(x - beside) <= EDGE ? best : contrast(before, after));
      // A grey border that turns blue is seen against the page, though the two are equally dark.
      seen.push(isNewColor(before, after) ? best : contrast(before, after));
    }
  }
  const reached = (ratios: number[]): number =>
    ratios.toSorted((a, b) => b - a)[Math.min(enough, ratios.length) - 1] ?? 1;
  const best = Math.max(reached(adjacent), reached(seen));
  if (best < LEAST_CHANGE) return null;
  return { seen: reached(seen), adjacent: best, onlyErases: erased > seen.length * MOST_OF_THEM };
}
