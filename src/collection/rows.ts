/** The rows that a list shows, by index. Nothing is built for a row until it is asked for. */
export interface Rows {
  count: number;
  idAt(index: number): string;
  textAt(index: number): string;
  /** The index of an id, or -1 if it is not shown. */
  indexOf(id: string): number;
  /** The parent's index, or -1 at the top level. */
  parentAt(index: number): number;
}

/** The index of the first row that passes, or -1. */
export function findRow(rows: Rows, test: (index: number) => boolean): number {
  for (let index = 0; index < rows.count; index++) if (test(index)) return index;
  return -1;
}

/** The nearest index that has a row. */
export function clampToRows(rows: Rows, index: number): number {
  return Math.max(0, Math.min(index, rows.count - 1));
}

/** Where a row of `before` is in `after`, or -1. */
function sameRow(before: Rows, index: number, after: Rows): number {
  const id = before.idAt(index);
  return index < after.count && after.idAt(index) === id ? index : after.indexOf(id);
}

/** How many rows at the top of a view are tried as the one to keep in place. */
const ANCHORS = 4;

/** By how many rows a view that starts at an index must move, to go on showing the same rows. */
export function shiftOfView(before: Rows, first: number, after: Rows): number {
  let previous: number | undefined;
  for (let index = first; index < Math.min(first + ANCHORS, before.count); index++) {
    const now = sameRow(before, index, after);
    if (now < 0) continue;
    // A row that has moved alone was dragged or sorted away, and the view does not follow it.
    if (now === index || now - index === previous) return now - index;
    previous = now - index;
  }
  return 0;
}

function* neighbours(rows: Rows, index: number): Generator<number> {
  const parent = rows.parentAt(index);
  for (let next = index + 1; next < rows.count; next++) {
    if (rows.parentAt(next) === parent) yield next;
  }
  for (let previous = index - 1; previous > parent; previous--) {
    if (rows.parentAt(previous) === parent) yield previous;
  }
  for (let ancestor = parent; ancestor >= 0; ancestor = rows.parentAt(ancestor)) yield ancestor;
}

/**
 * Where a row of `before` is in `after`. If it is gone, its nearest surviving sibling stands in,
 * then its nearest ancestor, then whatever is in its place.
 */
export function followRow(before: Rows, index: number, after: Rows): number {
  const moved = sameRow(before, index, after);
  if (moved >= 0) return moved;

  const indexes = new Map<string, number>();
  for (let each = 0; each < after.count; each++) indexes.set(after.idAt(each), each);
  for (const neighbour of neighbours(before, index)) {
    const survivor = indexes.get(before.idAt(neighbour));
    if (survivor !== undefined) return survivor;
  }
  return Math.min(index, after.count - 1);
}

/** Reads an index that the caller knows to be in range. */
export function at<Value>(values: ArrayLike<Value>, index: number): Value {
  return values[index] as Value;
}
