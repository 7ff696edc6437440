import type { MenuOpen } from '../state/activity.ts';

const MARGIN_PX = 4;

/** After the anchor if there is room, else before it, and never off the screen. */
function fit(after: number, before: number, size: number, room: number): number {
  const wanted = after + size + MARGIN_PX <= room ? after : before - size;
  return Math.max(MARGIN_PX, Math.min(wanted, room - size - MARGIN_PX));
}

/** Puts a menu at the point where it was asked for, or else under the end of its row. */
export function placeMenu(menu: HTMLElement, row?: Element, offset?: MenuOpen['offset']): void {
  if (!row) return;
  const { left, right, top, bottom } = row.getBoundingClientRect();
  const { clientWidth, clientHeight } = menu.ownerDocument.documentElement;
  const { offsetWidth: width, offsetHeight: height } = menu;
  const isRtl = getComputedStyle(row).direction === 'rtl';

  if (offset) {
    const x = left + offset.x - (isRtl ? width : 0);
    const y = top + offset.y;
    menu.style.left = `${fit(x, x, width, clientWidth)}px`;
    menu.style.top = `${fit(y, y, height, clientHeight)}px`;
  } else {
    const x = isRtl ? left : right - width;
    menu.style.left = `${fit(x, x + width, width, clientWidth)}px`;
    menu.style.top = `${fit(bottom, top, height, clientHeight)}px`;
  }
}
