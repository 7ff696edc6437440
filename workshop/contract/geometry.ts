export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Box = Point & Size;

export const encloses = (outer: Box, inner: Box): boolean =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  outer.x + outer.width >= inner.x + inner.width &&
  outer.y + outer.height >= inner.y + inner.height;

export function boxAround(boxes: Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export type Side = 'before' | 'level' | 'after';

/** Where a box lies from another along an axis. Two that overlap by more than half are level. */
export function sideOf(box: Box, from: Box, axis: 'x' | 'y'): Side {
  const size = axis === 'x' ? 'width' : 'height';
  if (box[axis] >= from[axis] + from[size] / 2) return 'after';
  return box[axis] + box[size] / 2 <= from[axis] ? 'before' : 'level';
}
