import type { MouseEvent } from 'react';
import { focusedElement } from '../core/focused-element.ts';
import { ignoreRestOfDoubleClick } from '../core/gestures.ts';
import { ROW } from './row-element.ts';

// The browser's own drag of a link ends with no mouseup.
const RELEASES = ['mouseup', 'dragend'] as const;

/**
 * A row can change height as it loses focus, which happens when the mouse goes down. The rows below
 * would shift, and the click be lost. So that row keeps its height until the mouse comes up.
 */
export function holdRowsStill(press: MouseEvent<HTMLElement>): void {
  const list = press.currentTarget;
  const pressed = (press.target as Element).closest(ROW);
  const left = focusedElement(list)?.closest<HTMLElement>(ROW);
  if (press.button !== 0 || !pressed || !left || left === pressed || !list.contains(left)) return;

  left.style.blockSize = `${left.getBoundingClientRect().height}px`;
  const page = list.ownerDocument;
  const release = (event: globalThis.MouseEvent): void => {
    for (const type of RELEASES) page.removeEventListener(type, release, true);
    const { top } = pressed.getBoundingClientRect();
    left.style.blockSize = '';
    if (!left.getAttribute('style')) left.removeAttribute('style');
    const hasShifted = Math.abs(pressed.getBoundingClientRect().top - top) >= 1;
    if (hasShifted) ignoreRestOfDoubleClick(event);
  };
  for (const type of RELEASES) page.addEventListener(type, release, true);
}
