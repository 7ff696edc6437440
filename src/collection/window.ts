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

export interface RowsInView {
  first: number;
  /** How many whole rows fit. */
  size: number;
}

/** The first row drawn keeps the room of those above it. One that is kept out of view is pinned. */
export type Placement = 'first' | 'pinned' | undefined;

export interface DrawnRow {
  index: number;
  placement?: Placement;
}

/** The rows to draw, in order: those in view, and those to keep wherever they are. */
export function rowsToDraw({ first, size }: RowsInView, count: number, kept: number[]): DrawnRow[] {
  const start = Math.max(0, Math.min(first, count - size) - OVERSCAN);
  const end = Math.min(count, first + size + OVERSCAN);
  const rows = range(start, end).map((index): DrawnRow => ({
    index,
    placement: index === start ? 'first' : undefined,
  }));
  for (const index of new Set(kept)) {
    if (index >= 0 && (index < start || index >= end)) rows.push({ index, placement: 'pinned' });
  }
  return rows.sort((a, b) => a.index - b.index);
}
