import type { CSSProperties } from 'react';
import type { Placement } from './window.ts';

export const ROW = '[data-row]';
export const TAB_STOP = '[data-row][tabindex="0"]';

export interface RowPlace {
  id: string;
  isTabStop: boolean;
  isTapped: boolean;
  placement?: Placement;
  /** Only a row with a placement gets this, so the others do not render again when theirs changes. */
  index?: number;
}

/** Most rows simply follow one another, and so need no style of their own. */
function styleOf({ index, placement }: RowPlace): CSSProperties | undefined {
  if (!placement) return undefined;
  const top = `calc(${index} * var(--cw-row-height) - var(--cw-window-shift, 0px))`;
  if (placement === 'first') return { marginTop: top };
  const last = 'var(--cw-window-length) - var(--cw-row-height)';
  return { position: 'absolute', insetInline: 0, top: `clamp(0px, ${top}, ${last})` };
}

/** What a row's element needs, to be found, reached and placed. */
export function rowProps(place: RowPlace): {
  'data-row': string;
  'data-tapped'?: string;
  tabIndex: number;
  style?: CSSProperties;
} {
  return {
    'data-row': place.id,
    'data-tapped': place.isTapped ? '' : undefined,
    tabIndex: place.isTabStop ? 0 : -1,
    style: styleOf(place),
  };
}

/** The id of the row that is exactly this element, and not something inside one. */
export function rowIdOf(target: EventTarget | null): string | undefined {
  return (target as HTMLElement | null)?.dataset.row;
}

export function rowElement(list: Element | null, id: string): HTMLElement | undefined {
  return [...(list?.querySelectorAll<HTMLElement>(ROW) ?? [])].find((row) => rowIdOf(row) === id);
}
