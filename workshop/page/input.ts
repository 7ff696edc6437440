// The page's side of real input: where to aim it, and where focus starts from.
import type { Point } from '../contract/geometry.ts';
import { setGuard } from './activity.ts';
import { pauseBeforeInput } from './clock.ts';
import { canTakeFocus, isControl } from './controls.ts';
import { activeElement, ancestry, descendants, elementAt, ownText } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { listensFor } from './listeners.ts';
import { allowTimeAfterInput } from './ready.ts';
import { PAGE_END } from './snapshot.ts';

let clicked: Element[] = [];

/** The last control that a play clicked and that is still there, which may have opened a dialog. */
export function lastClicked(): number | null {
  const control = clicked.findLast((each) => each.isConnected);
  return control ? idOf(control) : null;
}

export function trackInput(): void {
  addEventListener(
    'click',
    (event) => {
      const control = event
        .composedPath()
        .find((each) => each instanceof Element && isControl(each));
      if (control instanceof Element && !event.isTrusted)
        clicked = [...clicked.slice(-20), control];
    },
    true,
  );
}

export function beforeInput(isTab = false): void {
  if (isTab) addPageEnds();
  setGuard(true);
  pauseBeforeInput();
  allowTimeAfterInput();
}

export function focus(id: number | 'before' | 'after' | null): void {
  if (typeof id === 'string') {
    addPageEnds();
    visitedEnds.clear();
    return pageEnd(id).focus({ preventScroll: true });
  }
  const element = id === null ? undefined : elementOf(id);
  const focused = activeElement();
  if (element instanceof HTMLElement || element instanceof SVGElement) element.focus();
  else if (focused && canTakeFocus(focused)) focused.blur();
}

const visitedEnds = new Set<string>();

/** A script may take focus back from a page end, as it could not from the browser's own controls. */
export const hasCrossedPage = (): boolean => visitedEnds.size === 2;

function pageEnd(side: 'before' | 'after'): HTMLElement {
  const existing = document.querySelector<HTMLElement>(`[${PAGE_END}=${side}]`);
  if (existing) return existing;
  const end = document.createElement('span');
  end.setAttribute(PAGE_END, side);
  // Positive values come first in the Tab order.
  end.tabIndex = side === 'before' ? 1 : 0;
  end.style.position = 'fixed';
  end.onfocus = () => visitedEnds.add(side);
  document.documentElement[side === 'before' ? 'prepend' : 'append'](end);
  return end;
}

/** Blurring does not reset where Tab starts, so a walk runs between two stops outside the body. */
function addPageEnds(): void {
  pageEnd('before');
  pageEnd('after');
}

export function removePageEnds(): void {
  for (const end of document.querySelectorAll(`[${PAGE_END}]`)) end.remove();
}

const DRAG_PX = 48;
const SPOTS = [0.5, 0.1, 0.9].flatMap((y) => [0.5, 0.1, 0.9].map((x) => ({ x, y })));

/** Points spread over the part of an element that is in the window. */
export function pointsOn(element: Element): Point[] {
  const box = element.getClientRects()[0] ?? element.getBoundingClientRect();
  const left = Math.max(box.left, 0);
  const top = Math.max(box.top, 0);
  const width = Math.min(box.right, innerWidth) - left;
  const height = Math.min(box.bottom, innerHeight) - top;
  if (width <= 0 || height <= 0) return [];
  return SPOTS.map(({ x, y }) => ({ x: left + width * x, y: top + height * y }));
}

/** A point that hits the element. With `alone`, it hits no control or listener inside it. */
export function aimAt(id: number, alone: boolean): Point | null {
  const element = elementOf(id);
  if (!element) return null;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const isOwn = ({ x, y }: Point): boolean => {
    const chain = ancestry(elementAt(x, y));
    const between = chain.slice(0, chain.indexOf(element));
    const takesPress = (each: Element): boolean =>
      isControl(each) || each.matches('label') || listensFor(each, 'press');
    return chain.includes(element) && !(alone && between.some(takesPress));
  };
  // A container that listens for its rows answers on their text, and maybe not between them.
  const texts = alone ? descendants(element).filter(ownText).slice(0, 5) : [];
  return [...texts, element].flatMap(pointsOn).find(isOwn) ?? null;
}

/** Where to drop an element: at the far side of a neighbour like it, or else a little way off. */
export function dropPoint(id: number, from: Point): Point {
  const element = elementOf(id);
  const alike = descendants().filter(
    (each) => each.localName === element?.localName && each.classList[0] === element.classList[0],
  );
  const next = element && alike[alike.indexOf(element) + 1];
  return (next && pointsOn(next).at(-1)) ?? { x: from.x + DRAG_PX, y: from.y + DRAG_PX };
}

/** As Tab does. A script leaves the caret wherever an earlier input put it. */
export function selectText(): void {
  const focused = activeElement();
  if (focused instanceof HTMLInputElement && focused.selectionStart !== null) focused.select();
}
