import type { OpenMenu } from './activity.ts';

const MARGIN_PX = 4;

/** After the anchor if there is room, else before it, and never off the screen. */
function fit(after: number, before: number, size: number, room: number): number {
  const wanted = after + size + MARGIN_PX <= room ? after : before - size;
  return Math.max(MARGIN_PX, Math.min(wanted, room - size - MARGIN_PX));
}

/** Puts a menu at the point where it was asked for, or else under the end of its row. */
export function placeMenu(menu: HTMLElement, row?: Element, offset?: OpenMenu['offset']): void {
  if (!row) return;
  const { left, right, top, bottom } = row.getBoundingClientRect();
  const { clientWidth, clientHeight } = menu.ownerDocument.documentElement;
  const { offsetWidth: width, offsetHeight: height } = menu;
  const isRtl = getComputedStyle(row).direction === 'rtl';

  const x = offset ? left + offset.x - (isRtl ? width : 0) : isRtl ? left : right - width;
  const [under, over] = offset ? [top + offset.y, top + offset.y] : [bottom, top];
  menu.style.left = `${fit(x, offset ? x : x + width, width, clientWidth)}px`;
  menu.style.top = `${fit(under, over, height, clientHeight)}px`;
}
