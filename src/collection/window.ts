/** Browsers cap an element's height, at as little as this on a dense screen. */
export const MAX_SCROLL_HEIGHT = 8_000_000;

/** Rows drawn beyond each edge, so that a quick scroll shows no gap. */
const OVERSCAN = 4;

export interface Geometry {
  count: number;
  rowHeight: number;
  viewHeight: number;
}

/** Pixels of rows for each pixel scrolled: 1, unless the rows are taller than browsers allow. */
export function scrollRatio({ count, rowHeight, viewHeight }: Geometry): number {
  return Math.max(1, (count * rowHeight - viewHeight) / (MAX_SCROLL_HEIGHT - viewHeight));
}

/** The offset nearest to the present one at which the whole row is in view. */
export function offsetShowing(index: number, offset: number, geometry: Geometry): number {
  const top = index * geometry.rowHeight;
  return Math.min(top, Math.max(offset, top + geometry.rowHeight - geometry.viewHeight));
}

export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, step) => start + step);
}

export interface View {
  first: number;
  /** How many whole rows fit. */
  size: number;
}

/** The rows to draw, in order: those in view, and the tab stop wherever it is. */
export function rowsToDraw({ first, size }: View, count: number, tabStop: number): number[] {
  const start = Math.max(0, Math.min(first, count - size) - OVERSCAN);
  const end = Math.min(count, first + size + OVERSCAN);
  const indexes = range(start, end);
  if (tabStop < start) indexes.unshift(tabStop);
  if (tabStop >= end) indexes.push(tabStop);
  return indexes;
}
