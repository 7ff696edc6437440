import type { CSSProperties } from 'react';
import type { DrawnRow } from './window.ts';

export const TAB_STOP = '[data-row][tabindex="0"]';

export interface RowPlace extends DrawnRow {
  isTabStop: boolean;
}

/** Most rows simply follow one another, and so need no style of their own. */
function styleOf({ index, placement }: DrawnRow): CSSProperties | undefined {
  if (!placement) return undefined;
  const top = `calc(${index} * var(--cw-row-height) - var(--cw-window-shift, 0px))`;
  if (placement === 'first') return { marginTop: top };
  const last = 'var(--cw-window-length) - var(--cw-row-height)';
  return { position: 'absolute', insetInline: 0, top: `clamp(0px, ${top}, ${last})` };
}

/** What a row's element needs, to be found, reached and placed. */
export function rowProps(place: RowPlace): {
  'data-row': number;
  tabIndex: number;
  style?: CSSProperties;
} {
  return { 'data-row': place.index, tabIndex: place.isTabStop ? 0 : -1, style: styleOf(place) };
}

/** The index of the row that is exactly this element, and not something inside one. */
export function rowIndexOf(target: EventTarget | null): number | undefined {
  const row = (target as HTMLElement | null)?.dataset.row;
  return row === undefined ? undefined : Number(row);
}
