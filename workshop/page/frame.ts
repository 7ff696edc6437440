// Readies the page for a picture, and measures what the picture must hold.
import type { Box, Size } from '../contract/geometry.ts';
import { MOST_SCREENS } from '../contract/limits.ts';
import { isControl, kindOf, type ControlKind } from './controls.ts';
import {
  ancestry,
  boxOf,
  contains,
  descendants,
  describe,
  elementAt,
  isShown,
  isVisible,
  ownText,
  parentOf,
  styleOf,
} from './dom.ts';
import { elementOf, idOf } from './ids.ts';

const STEADY = `
  [data-chromatic='ignore'], .chromatic-ignore { opacity: 0 !important }
  * { caret-color: transparent !important; scroll-behavior: auto !important }
  ::spelling-error, ::grammar-error { text-decoration: none }
  /* Forced colours allow no transparent caret, so there it is held still in the field's colour. */
  @media (forced-colors: active) { * { caret-animation: manual; caret-color: Field !important } }`;

/**
 * What is this far above the page or left of it is hidden on purpose, as text that a chart
 * measures.
 */
const PARKED = -5000;

let sheet: CSSStyleSheet | undefined;

/** As a style sheet reads it, so it may be a list, or end in a pseudo-element. */
function isSelector(selector: string): boolean {
  const trial = new CSSStyleSheet();
  trial.replaceSync(`${selector} {}`);
  return trial.cssRules.length === 1;
}

/** Hides the caret, and whatever the selectors match. */
export function steady(masks: string[]): void {
  for (const selector of masks) {
    if (!isSelector(selector)) {
      throw new Error(
        `parameters.workshop.mask or chromatic.ignoreSelectors has "${selector}", which is not a CSS selector.`,
      );
    }
  }
  const own = (sheet ??= new CSSStyleSheet());
  own.replaceSync(STEADY + masks.map((each) => `${each} { opacity: 0 !important }`).join(''));
  for (const root of [document, ...descendants().flatMap((each) => each.shadowRoot ?? [])]) {
    if (!root.adoptedStyleSheets.includes(own)) root.adoptedStyleSheets.push(own);
  }
}

export interface Extent extends Size {
  window: Size;
  /** What is drawn where no picture reaches, in words. */
  outOfFrame: string[];
  /** The page is too tall, and what lies below this height is not masked. */
  isCutShort: boolean;
}

/** Whether it is only masked elements that make the page reach below a height. */
function isMaskedBelow(limit: number): boolean {
  const below = descendants().filter((each) => boxOf(each).y + boxOf(each).height > limit);
  const parents = new Set(below.map(parentOf));
  return below.length > 0 && below.every((each) => parents.has(each) || !isVisible(each));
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
    if (left < PARKED && right < 0) continue;
    if (top < PARKED && bottom < 0) continue;
    const hidden = Math.max(
      element.scrollHeight - element.clientHeight,
      element.scrollWidth - element.clientWidth,
    );
    const beyond = Math.max(
      -left - scrollX,
      -top - scrollY,
      right + scrollX - size.width,
      bottom + scrollY - size.height,
    );
    if (beyond > 1 && width > 1 && height > 1 && [element, ...descendants(element)].some(ownText)) {
      outOfFrame.push(`${describe(element)} reaches ${Math.round(beyond)} px beyond the page.`);
      accounted.push(element);
    } else if (overflow !== 'visible' && hidden > 1) {
      accounted.push(element);
    }
  }
  const height = Math.min(size.height, MOST_SCREENS * innerHeight);
  const isCutShort = height < size.height && !isMaskedBelow(height);
  if (isCutShort) outOfFrame.unshift(`Only the top ${height} px of ${size.height} are shown.`);
  const window = { width: innerWidth, height: innerHeight };
  return { width: size.width, height, window, outOfFrame, isCutShort };
}

function isUnderPointer(control: Element): boolean {
  const { left, top, width, height } =
    control.getClientRects()[0] ?? control.getBoundingClientRect();
  return ancestry(elementAt(left + width / 2, top + height / 2)).includes(control);
}

/**
 * Scrolls to a control if it has to. Gives a function that scrolls back, or null if no pointer can
 * reach it.
 */
function reach(control: Element): (() => void) | null {
  if (isUnderPointer(control)) return () => undefined;
  const scrolled = ancestry(control).map((each) => ({
    each,
    left: each.scrollLeft,
    top: each.scrollTop,
  }));
  const scrollBack = (): void => {
    for (const { each, left, top } of scrolled) each.scrollTo({ left, top, behavior: 'instant' });
  };
  control.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  // A script can scroll what a person cannot, such as the track of a carousel.
  const isForced = scrolled.some(
    ({ each, left, top }) =>
      (each.scrollLeft !== left && styleOf(each).overflowX === 'hidden') ||
      (each.scrollTop !== top && styleOf(each).overflowY === 'hidden'),
  );
  if (!isForced && isUnderPointer(control)) return scrollBack;
  scrollBack();
  return null;
}

/** Those that need no scrolling come first. */
function enabledControls(): Element[] {
  const controls = descendants().filter(
    (each) => isControl(each) && isShown(each) && !each.matches(':disabled'),
  );
  return [...new Set([...controls.filter(isUnderPointer), ...controls])];
}

/** The kinds of control that a pointer can reach, however far down they are. */
export function controlKinds(): ControlKind[] {
  const kinds = new Map<string, ControlKind>();
  for (const control of enabledControls()) {
    const kind = kindOf(control);
    const scrollBack = kinds.has(kind.key) ? null : reach(control);
    if (!scrollBack) continue;
    scrollBack();
    kinds.set(kind.key, kind);
  }
  return [...kinds.values()];
}

/** Brings the first control of a kind into view, and gives its id. */
export function revealControl(key: string): number | null {
  const control = enabledControls().find((each) => kindOf(each).key === key && reach(each));
  return control ? idOf(control) : null;
}

/** The strip of the window that holds an element. */
export function stripAround(id: number, margin: number): Box | null {
  const element = elementOf(id);
  if (!element) return null;
  const { top, bottom } = element.getBoundingClientRect();
  const from = Math.max(0, Math.floor(top) - margin);
  const height = Math.min(innerHeight, Math.ceil(bottom) + margin) - from;
  return height > 0
    ? { x: Math.round(scrollX), y: Math.round(scrollY) + from, width: innerWidth, height }
    : null;
}
