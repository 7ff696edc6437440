import type { Box, Point } from '../contract/geometry.ts';
import { DIALOGS } from '../contract/roles.ts';
import { isDisabled, roleOf } from './controls.ts';
import { activeElement, ancestry, boxOf, contains, describe, elementAt, labelsOf } from './dom.ts';
import { activeDescendantOf, descendants, isShown } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { pointsOn } from './input.ts';
import { hidesWhatIsUnder, isClear, layerOf } from './layers.ts';
import { clippers, located, type LocatedElement } from './overflow.ts';
import { settle } from './settle.ts';
import { styleHashes } from './signature.ts';
import { isLegible } from './text-colors.ts';

function focusedElement(): Element | null {
  const active = activeElement();
  const descendant = activeDescendantOf(active);
  return descendant && isShown(descendant) ? descendant : active;
}

const windowBox = (): Box => ({
  x: Math.round(scrollX),
  y: Math.round(scrollY),
  width: innerWidth,
  height: innerHeight,
});

export function scrollWindow({ x, y }: Point): void {
  scrollTo({ left: x, top: y, behavior: 'instant' });
}

export interface FocusedLook {
  /** The element with DOM focus. */
  id: number;
  /** Its active descendant, or else itself. */
  current: number;
  target: string;
  role: string;
  /** The current element and its labels, and its popup if the mark may be anywhere in that. */
  boxes: Box[];
  window: Box;
  /** The same for as long as nothing in the window has moved. */
  key: string;
  isTransparent: boolean;
  /** The outline that its styles ask for, whether or not it is drawn. */
  outline: string | null;
  /** What would cut off an outline around it, or lies over it. */
  clipper?: string;
  cover?: string;
  /** A mask draws it, as it does many an icon, and takes its outline away. */
  isMasked: boolean;
  /** The outline is the browser's, in the browser's colour. */
  hasBrowserRing: boolean;
  hasCaret: boolean;
  isDisabled: boolean;
  /** It is in something that is closed by its size or its position, and not by `display`. */
  isOutOfSight: boolean;
  /** Its text is in solid colours of enough contrast. */
  isLegible: boolean;
}

let browserRingColor: string | undefined;

function isBrowserRing({ outlineStyle, outlineColor, color }: CSSStyleDeclaration): boolean {
  if (outlineStyle !== 'auto') return false;
  if (browserRingColor === undefined) {
    const probe = document.documentElement.appendChild(document.createElement('span'));
    probe.style.outlineColor = '-webkit-focus-ring-color';
    browserRingColor = probe.style.outlineColor && getComputedStyle(probe).outlineColor;
    probe.remove();
  }
  // Firefox has no such keyword, and gives its own ring the colour of the text.
  return outlineColor === (browserRingColor || color);
}

/** Less than a pixel of it is in the frame. A box with no height or width may still be inside. */
const isOutside = (box: DOMRect, frame: DOMRect): boolean =>
  Math.min(box.right, frame.right) - Math.max(box.left, frame.left) < Math.min(box.width, 1) ||
  Math.min(box.bottom, frame.bottom) - Math.max(box.top, frame.top) < Math.min(box.height, 1);

/** A native control or a list of options may be kept as a speck, and something else drawn for it. */
function isSpeck(element: Element): boolean {
  const boxes = [element, ...clippers(element)].map(boxOf);
  return boxes.some(({ width, height }) => width <= 1 && height <= 1);
}

export function isOutOfSight(element: Element): boolean {
  const viewport = new DOMRect(0, 0, innerWidth, innerHeight);
  const isOutOfWindow = isOutside(element.getBoundingClientRect(), viewport);
  return (isOutOfWindow && !isSpeck(element)) || isScrolledOutOfView(element);
}

/** Whether no scrolling can bring it into view, as in a closed drawer or a collapsed section. */
function isShutAway(element: Element): boolean {
  const box = element.getBoundingClientRect();
  const cuts = (clipper: Element): boolean =>
    !/auto|scroll/.test(getComputedStyle(clipper).overflow) &&
    isOutside(box, clipper.getBoundingClientRect());
  return box.right <= 0 || box.left >= innerWidth || clippers(element).some(cuts);
}

/** For each element, what may give it another ring than others of its kind have. */
export function ringVariants(ids: number[]): string[] {
  return ids.map((id) => {
    const element = elementOf(id);
    if (!element) return '';
    const attributes = element
      .getAttributeNames()
      .filter((name) => /^(data-|aria-desc)/.test(name));
    const isOpaque = element.checkVisibility({ opacityProperty: true });
    return [isShutAway(element), isOpaque, ...attributes.toSorted()].join();
  });
}

/** The browser scrolls to what has DOM focus, and leaves an active descendant to the page. */
export function isScrolledOutOfView(element: Element): boolean {
  const box = element.getBoundingClientRect();
  const cuts = (each: Element): boolean => isOutside(box, each.getBoundingClientRect());
  return clippers(element).some(cuts) && !isSpeck(element);
}

/** Scrolls the list that an element is in, so that it is where it was. */
export function scrollBack(id: number, to: Box): void {
  const element = elementOf(id);
  if (!element) return;
  for (const clipper of clippers(element)) {
    const { x, y } = boxOf(element);
    clipper.scrollBy({ left: x - to.x, top: y - to.y, behavior: 'instant' });
  }
}

/** Whether one element hides all of another. */
export function isCoveredBy(id: number, coverId: number): boolean {
  const element = elementOf(id);
  const cover = elementOf(coverId);
  const points = element ? pointsOn(element) : [];
  const isCovered = ({ x, y }: Point): boolean =>
    !!cover && contains(cover, elementAt(x, y)) && !!element && !contains(cover, element);
  return points.length > 0 && points.every(isCovered);
}

export function outlineOf(id: number): string | null {
  const element = elementOf(id);
  if (!element) return null;
  const { outline, outlineStyle, outlineWidth, outlineColor } = getComputedStyle(element);
  return outlineStyle === 'none' || outlineWidth === '0px' || isClear(outlineColor)
    ? null
    : outline;
}

function clipperOfOutline(element: Element): string | undefined {
  const box = element.getBoundingClientRect();
  const offset = parseFloat(getComputedStyle(element).outlineOffset) || 0;
  const leavesNoRoom = (each: Element): boolean => {
    const { left, right, top, bottom } = each.getBoundingClientRect();
    return (
      Math.min(box.left - left, right - box.right, box.top - top, bottom - box.bottom) <= offset + 1
    );
  };
  const clipper = clippers(element).find((each) => each !== element && leavesNoRoom(each));
  return clipper && describe(clipper);
}

function coverOf(element: Element): string | undefined {
  const hits = pointsOn(element).map(({ x, y }) => elementAt(x, y));
  const isOther = (hit: Element | null): boolean =>
    !!hit && !contains(element, hit) && !contains(hit, element);
  return hits[0] && hits.every(isOther) ? describe(hits[0]) : undefined;
}

export async function focusedLook(): Promise<FocusedLook | null> {
  await settle();
  const element = focusedElement();
  const active = activeElement();
  if (!element || !active) return null;
  const style = getComputedStyle(element);
  const popup = element !== active && isSpeck(element) && layerOf(element);
  return {
    id: idOf(active),
    current: idOf(element),
    target: describe(element),
    role: roleOf(element),
    boxes: [element, ...labelsOf(element), ...(popup ? [popup] : [])].map(boxOf),
    window: windowBox(),
    key: [scrollX, scrollY, styleHashes().layout].join(),
    isTransparent: !element.checkVisibility({ opacityProperty: true }),
    outline: outlineOf(idOf(element)),
    clipper: clipperOfOutline(element),
    cover: coverOf(element),
    isMasked: style.maskImage !== 'none',
    hasBrowserRing: isBrowserRing(style),
    hasCaret: element.matches(':read-write'),
    isDisabled: isDisabled(element),
    isOutOfSight: isOutOfSight(element),
    isLegible: isLegible(element),
  };
}

const staysInPlace = (element: Element): boolean =>
  ['fixed', 'sticky'].includes(getComputedStyle(element).position);

export function hasFixedContent(): boolean {
  return descendants().some(
    (each) => staysInPlace(each) && isShown(each) && each.textContent !== '',
  );
}

export interface HiddenFocus extends LocatedElement {
  cover: string;
  /** The cover is one that the user opened, and can close. */
  isPopup: boolean;
}

/** The focused element, if something fixed or sticky hides all of it. */
export async function hiddenFocus(): Promise<HiddenFocus | null> {
  await settle();
  const element = focusedElement();
  if (!element || element.getBoundingClientRect().width <= 1) return null;
  const covers = pointsOn(element).map(({ x, y }) => {
    const chain = ancestry(elementAt(x, y));
    const at = chain.findIndex((each) => staysInPlace(each) && !contains(each, element));
    return chain.slice(0, at + 1).some(hidesWhatIsUnder) ? chain[at] : undefined;
  });
  const [cover] = covers;
  if (!cover || !covers.every(Boolean)) return null;
  const isPopup = [cover, ...descendants(cover)].some((each) =>
    [...DIALOGS, 'menu', 'listbox', 'tooltip'].includes(roleOf(each)),
  );
  return { ...located(element), cover: describe(cover), isPopup };
}

/** Scrolls the window to a box that is out of it, or with null to the top. */
export function bringIntoView(box: Box | null): Box & { scrolledFrom: Point; pageHeight: number } {
  const scrolledFrom = windowBox();
  const isOut = box && (box.y + box.height < scrollY || box.y > scrollY + innerHeight);
  if (!box || isOut) scrollWindow({ x: 0, y: box ? box.y - innerHeight / 3 : 0 });
  const pageHeight = Math.max(document.documentElement.scrollHeight, innerHeight);
  return { ...windowBox(), scrolledFrom, pageHeight };
}
