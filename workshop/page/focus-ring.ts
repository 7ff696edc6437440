import type { Box, Point } from '../contract/geometry.ts';
import { DIALOGS } from '../contract/roles.ts';
import { roleOf } from './controls.ts';
import { activeElement, ancestry, boxOf, contains, describe, elementAt, labelsOf } from './dom.ts';
import { descendants, isShown, referenced } from './dom.ts';
import { idOf } from './ids.ts';
import { pointsOn } from './input.ts';
import { hidesWhatIsUnder, isClear } from './layers.ts';
import { spotOf, type Spot } from './overflow.ts';
import { settle } from './settle.ts';
import { look } from './signature.ts';

function focusedElement(): Element | null {
  const active = activeElement();
  return active && (referenced(active, 'aria-activedescendant')[0] ?? active);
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
  id: number;
  /** The element and its labels. */
  boxes: Box[];
  window: Box;
  /** The same for as long as nothing in the window has moved. */
  key: string;
  isTransparent: boolean;
  /** Its styles ask for an outline, whether or not one is drawn. */
  hasOutline: boolean;
  hasCaret: boolean;
}

export async function focusedLook(): Promise<FocusedLook | null> {
  await settle();
  const [element, active] = [focusedElement(), activeElement()];
  if (!element || !active) return null;
  const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(element);
  return {
    id: idOf(active),
    boxes: [element, active, ...labelsOf(element)].map(boxOf),
    window: windowBox(),
    key: [scrollX, scrollY, look().layout].join(),
    isTransparent: !element.checkVisibility({ opacityProperty: true }),
    hasOutline: outlineStyle !== 'none' && outlineWidth !== '0px' && !isClear(outlineColor),
    hasCaret: active.matches(':read-write'),
  };
}

const staysInPlace = (element: Element): boolean =>
  ['fixed', 'sticky'].includes(getComputedStyle(element).position);

export function hasFixedContent(): boolean {
  return descendants().some(
    (each) => staysInPlace(each) && isShown(each) && each.textContent !== '',
  );
}

export interface HiddenFocus extends Spot {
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
  return { ...spotOf(element), cover: describe(cover), isPopup };
}

/** Scrolls the window to a box that is out of it, or with null to the top. */
export function bringIntoView(box: Box | null): Box & { scrolledFrom: Point; pageHeight: number } {
  const scrolledFrom = windowBox();
  const isOut = box && (box.y + box.height < scrollY || box.y > scrollY + innerHeight);
  if (!box || isOut) scrollWindow({ x: 0, y: box ? box.y - innerHeight / 3 : 0 });
  const pageHeight = Math.max(document.documentElement.scrollHeight, innerHeight);
  return { ...windowBox(), scrolledFrom, pageHeight };
}
