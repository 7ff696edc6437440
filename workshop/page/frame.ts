// Readies the page for a picture, and measures what the picture must hold.
import type { Box, Size } from '../contract/geometry.ts';
import { isControl, kindOf, type ControlKind } from './controls.ts';
import { ancestry, contains, descendants, describe, elementAt, isShown, ownText } from './dom.ts';
import { elementOf, idOf } from './ids.ts';

const STEADY = `
  * { caret-color: transparent !important; scroll-behavior: auto !important }
  ::spelling-error, ::grammar-error { text-decoration: none }
  /* Forced colours allow no transparent caret, so there it is held still in the field's colour. */
  @media (forced-colors: active) { * { caret-animation: manual; caret-color: Field !important } }`;

let sheet: CSSStyleSheet | undefined;

/** Hides the caret, and whatever the selectors match. */
export function steady(masks: string[]): void {
  for (const selector of masks) {
    if (!CSS.supports(`selector(:is(${selector}))`)) {
      throw new Error(`parameters.workshop.mask has "${selector}", which is not a CSS selector.`);
    }
  }
  const own = (sheet ??= new CSSStyleSheet());
  own.replaceSync(STEADY + masks.map((each) => `${each} { opacity: 0 !important }`).join(''));
  for (const root of [document, ...descendants().flatMap((each) => each.shadowRoot ?? [])]) {
    if (!root.adoptedStyleSheets.includes(own)) root.adoptedStyleSheets.push(own);
  }
}

export interface Extent extends Size {
  /** What is drawn where no picture reaches, in words. */
  outOfFrame: string[];
}

export function extent(): Extent {
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
  const { scrollWidth, scrollHeight } = document.documentElement;
  const size = {
    width: Math.max(scrollWidth, innerWidth),
    height: Math.max(scrollHeight, innerHeight),
  };
  const outOfFrame: string[] = [];
  const accounted: Element[] = [];
  for (const element of descendants().filter(isShown)) {
    if (accounted.some((each) => contains(each, element))) continue;
    const { overflow } = getComputedStyle(element);
    const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
    const hidden = Math.max(
      element.scrollHeight - element.clientHeight,
      element.scrollWidth - element.clientWidth,
    );
    const beyond = Math.max(
      ...[-left - scrollX, -top - scrollY],
      ...[right + scrollX - size.width, bottom + scrollY - size.height],
    );
    if (beyond > 1 && width > 1 && height > 1 && [element, ...descendants(element)].some(ownText)) {
      outOfFrame.push(`${describe(element)} reaches ${Math.round(beyond)} px beyond the page.`);
      accounted.push(element);
    } else if (overflow !== 'visible' && hidden > 1) {
      if (/auto|scroll/.test(overflow)) {
        outOfFrame.push(`${describe(element)} scrolls, and ${hidden} px of it are out of view.`);
      }
      accounted.push(element);
    }
  }
  return { ...size, outOfFrame };
}

/** The first control of each kind that a pointer can reach without scrolling. */
export function controlKinds(): (ControlKind & { id: number })[] {
  const kinds = new Map<string, ControlKind & { id: number }>();
  for (const control of descendants().filter((each) => isControl(each) && isShown(each))) {
    const { left, top, width, height } = control.getBoundingClientRect();
    const isHit = ancestry(elementAt(left + width / 2, top + height / 2)).includes(control);
    const kind = kindOf(control);
    if (!isHit || control.matches(':disabled') || kinds.has(kind.key)) continue;
    kinds.set(kind.key, { ...kind, id: idOf(control) });
  }
  return [...kinds.values()];
}

/** The strip of the window that holds an element. */
export function stripAround(id: number, margin: number): Box | null {
  const element = elementOf(id);
  if (!element) return null;
  const { top, bottom } = element.getBoundingClientRect();
  const from = Math.max(0, Math.floor(top) - margin);
  const height = Math.min(innerHeight, Math.ceil(bottom) + margin) - from;
  return height > 0 ? { x: 0, y: Math.round(scrollY) + from, width: innerWidth, height } : null;
}
