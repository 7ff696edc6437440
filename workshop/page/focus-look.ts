// What the eye and a screen reader each get from the element that has focus.
import { isPopoverOpen } from './controls.ts';
import { activeDescendantOf, activeElement, ancestry, descendants } from './dom.ts';
import { ownText, parentOf, referenced, styleOf } from './dom.ts';
import { isOutOfSight, isScrolledOutOfView } from './focus-ring.ts';
import { hash } from './hash.ts';
import { elementOf } from './ids.ts';
import { internalStates } from './internals.ts';

/** Each number stays the same for as long as what it stands for does. */
export interface FocusLook {
  /** It, or its active descendant, is clipped away or outside the window. */
  isOutOfView: boolean;
  /** How it is drawn, but for its ring. */
  seen: number;
  /** Its own classes, styles and drawings, without what it inherits. */
  styling: number;
  /** Its name, its description and its states, and those of what it is in. */
  told: number;
}

/** A control has few parts, and what has more is no control. */
const MOST_PARTS = 20;
/** Ids are left out, as a story makes new ones each time that it is played. */
const TOLD =
  /^(aria-(?!controls|owns|activedesc|.*by$|details|error)|(role|title|alt|open|disabled)$)/;
const STYLING = /^(class|style|data-.*|d|href|src)$/;

const attributesOf = (element: Element, names: RegExp): string[] =>
  [...element.attributes].flatMap(({ name, value }) =>
    value && names.test(name) ? `${name}=${value}` : [],
  );

/** The colours and weights by which a page marks a control as on, or as the chosen one. */
export function paintOf(element: Element): string {
  const { color, backgroundColor, borderColor, fontWeight, textDecorationLine } = styleOf(element);
  return [color, backgroundColor, borderColor, fontWeight, textDecorationLine].join();
}

function drawingOf(element: Element): string {
  const { transform, rotate, translate, left, fill, opacity, display } = styleOf(element);
  const picture = attributesOf(element, /^(d|href|src)$/);
  const icon = getComputedStyle(element, '::before').content;
  return [
    paintOf(element),
    transform,
    rotate,
    translate,
    left,
    fill,
    opacity,
    display,
    picture,
    icon,
  ].join();
}

/** The text and every style of a control, its parts and its neighbours, with their pseudo-elements. */
export function wholeDrawing(id: number): number {
  const control = elementOf(id);
  if (!control) return 0;
  const around = [parentOf(control), control.previousElementSibling, control.nextElementSibling];
  const parts = [control, ...descendants(control).slice(0, MOST_PARTS), ...around];
  const stylesOf = (element: Element): string[] =>
    [null, '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      return [...style].map((name) => style.getPropertyValue(name));
    });
  return hash(parts.map((each) => each && [ownText(each), stylesOf(each)]).join());
}

export function focusLook(): FocusLook | null {
  const focused = activeElement();
  if (!focused) return null;
  const parts = [focused, ...descendants(focused).slice(0, MOST_PARTS)];
  const named = ['aria-labelledby', 'aria-describedby'].flatMap((by) => referenced(focused, by));
  const told = [
    [...ancestry(focused), ...parts].map((each) => attributesOf(each, TOLD)),
    parts.map((each) => ownText(each) + each.matches(':checked')),
    named.map(({ textContent }) => textContent),
    ancestry(focused).map(internalStates),
    Reflect.get(focused, 'value'),
    isPopoverOpen(focused),
  ];
  const descendant = activeDescendantOf(focused);
  return {
    isOutOfView: descendant ? isScrolledOutOfView(descendant) : parts.every(isOutOfSight),
    seen: hash(parts.map(drawingOf).join()),
    styling: hash(parts.map((each) => attributesOf(each, STYLING)).join()),
    told: hash(told.join()),
  };
}
