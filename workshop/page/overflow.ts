import type { Box } from '../contract/geometry.ts';
import { canTakeFocus, isControl, isTabStop } from './controls.ts';
import { ancestry, boxOf, childNodesOf, closest, descendants, describe } from './dom.ts';
import { isShown, ownText } from './dom.ts';
import { idOf } from './ids.ts';
import { paints } from './layers.ts';
import { isOfThisState } from './marks.ts';
import { settle } from './settle.ts';
import { isWrittenInStory } from './source/lines.ts';

export interface LocatedElement {
  id: number;
  target: string;
  box: Box;
}

export const located = (element: Element): LocatedElement => ({
  id: idOf(element),
  target: describe(element),
  box: boxOf(element),
});

const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

/** What is kept for screen readers alone is drawn in a box of one pixel, or clipped to nothing. */
function isForEyes(element: Element): boolean {
  return (
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    ancestry(element).every((each) => {
      const { overflow, clip, clipPath } = getComputedStyle(each);
      const { width, height } = each.getBoundingClientRect();
      const isSpeck = overflow !== 'visible' && (width <= 1 || height <= 1);
      return !isSpeck && clip === 'auto' && !clipPath.startsWith('inset(50%');
    })
  );
}

function textBox(element: Element): DOMRect {
  const texts = childNodesOf(element).filter((node) => node instanceof Text && node.data.trim());
  const range = document.createRange();
  range.setStart(texts[0] ?? element, 0);
  range.setEnd(texts.at(-1) ?? element, texts.at(-1)?.textContent?.length ?? 0);
  return range.getBoundingClientRect();
}

/** The elements whose overflow can cut or scroll this one, from the inside out. */
export function clippers(element: Element): Element[] {
  const found: Element[] = [];
  let escapes = '';
  for (const each of ancestry(element).slice(0, -2)) {
    const { position, overflow, transform, display } = getComputedStyle(each);
    const holds = transform !== 'none' || (escapes === 'absolute' && position !== 'static');
    if (escapes && !holds) continue;
    escapes = position === 'absolute' || position === 'fixed' ? position : '';
    const hasBox = display !== 'inline' || each instanceof SVGSVGElement;
    if (overflow !== 'visible' && hasBox) found.push(each);
  }
  return found;
}

export interface Overflow extends LocatedElement {
  /** A table, a picture or code, whose meaning needs its width. */
  needsWidth: boolean;
}

/** A border or a rounding error may stick out, and hide nothing. */
const SLACK = 2;
const TABLES = 'table:has(th), [role=table], [role=grid], [role=treegrid]';
const MAY_NEED_WIDTH = 'pre, img, svg, canvas, video, iframe, table, [role=toolbar]';

/** WCAG exempts a data table from reflow, and with it the boxes that it stretches. */
function isOfWideTable(element: Element, width: number): boolean {
  const isWideTable = (each: Element): boolean =>
    each.matches(TABLES) && boxOf(each).x + each.scrollWidth > width;
  if (closest(element, TABLES)) return true;
  return !ownText(element) && descendants(element).some(isWideTable);
}

/** The innermost element that makes the page scroll sideways, or that is fixed partly outside it. */
export function pageOverflow(): Overflow | null {
  const { clientWidth, scrollWidth } = document.documentElement;
  const culprits = descendants().filter((element) => {
    const { left, right } = element.getBoundingClientRect();
    // A box that paints nothing matters only for its text, which the box itself may clip.
    const clipsItself = getComputedStyle(element).overflowX !== 'visible';
    const drawn = [
      ...(ownText(element) && !clipsItself ? [textBox(element)] : []),
      ...(right > left && paints(element) ? [{ left, right }] : []),
    ];
    const from = Math.min(...drawn.map((each) => each.left));
    const to = Math.max(...drawn.map((each) => each.right));
    // No scrolling leads to the left of the page, so only content that is lost there counts.
    const isOutLeft = from + scrollX < -SLACK && (element.textContent.trim() || isControl(element));
    if (right === left || (!isOutLeft && to + scrollX <= clientWidth + SLACK)) return false;
    // A closed drawer or a skip link waits wholly outside the window, and does not scroll it.
    const isPartlyIn = to > 1 && from < clientWidth - 1;
    const counts = isPartlyIn || (scrollWidth > clientWidth + 1 && to > clientWidth);
    return (
      counts &&
      isOfThisState(element) &&
      clippers(element).every((each) => each === element) &&
      isForEyes(element) &&
      !isOfWideTable(element, clientWidth)
    );
  });
  const sure = culprits.findLast((each) => !closest(each, MAY_NEED_WIDTH));
  const culprit = sure ?? culprits.at(-1);
  return culprit ? { ...located(culprit), needsWidth: !sure } : null;
}

/** Where its source is not known, a bare `<div>` with a width, around all that is drawn, is the story's. */
function isStoryFrame(element: Element): element is HTMLElement {
  if (!(element instanceof HTMLElement) || element.childElementCount === 0) return false;
  const isBare = (each: Element): boolean =>
    each.localName === 'div' &&
    each.getAttributeNames().every((name) => name === 'style' || name.startsWith('data-v-'));
  const [root] = ancestry(element).filter((each) => !isBare(each));
  const { width, minWidth } = element.style;
  return isWrittenInStory(element) ?? (root?.id === 'storybook-root' && width + minWidth !== '');
}

/** Whether the page would fit, if the story's own frames were let shrink. */
export function fitsWithoutStoryFrames(): boolean {
  const frames = descendants()
    .filter(isStoryFrame)
    .map((frame) => ({ frame, css: frame.getAttribute('style') }));
  for (const { frame } of frames) frame.style.cssText += '; width: auto; min-width: 0';
  const fits = frames.length > 0 && pageOverflow() === null;
  for (const { frame, css } of frames)
    if (css === null) frame.removeAttribute('style');
    else frame.setAttribute('style', css);
  return fits;
}

/** Regions that scroll sideways. One that takes focus and holds a table or code is right to. */
export function sidewaysScrollers(): Overflow[] {
  const WIDE =
    'table, pre, code, img, svg, canvas, video, [role=grid], [role=treegrid], [role=table]';
  return descendants()
    .filter((each) => each.scrollWidth > each.clientWidth + 1 && !each.matches('textarea, input'))
    .filter((each) => scrolls(getComputedStyle(each).overflowX) && isForEyes(each))
    .filter(isOfThisState)
    .map((region) => {
      const all = [region, ...descendants(region)];
      const isWide = all.some(
        (each) => each.matches(WIDE) && each.scrollWidth > region.clientWidth,
      );
      const isOwnRegion = region.hasAttribute('tabindex') && isTabStop(region);
      return { ...located(region), needsWidth: isOwnRegion || (isWide && all.some(canTakeFocus)) };
    });
}

export interface CutText extends LocatedElement {
  /** An ellipsis shows that there is more, so it may be meant. */
  isMarked: boolean;
}

/** Text of which a part shows and a part is cut away, with no way to scroll to it. */
export function cutText(): CutText[] {
  return descendants().flatMap((element) => {
    // A placeholder keeps its height with a character that draws nothing.
    const hasText = /[^\s\p{Cf}]/u.test(ownText(element));
    if (!hasText || !isShown(element) || element.matches('option, textarea')) return [];
    if (!isOfThisState(element)) return [];
    const text = textBox(element);
    const slack = parseFloat(getComputedStyle(element).fontSize) * 0.35;
    let canScrollX = false;
    let canScrollY = false;
    for (const clipper of clippers(element)) {
      const style = getComputedStyle(clipper);
      const box = clipper.getBoundingClientRect();
      canScrollX ||= scrolls(style.overflowX);
      canScrollY ||= scrolls(style.overflowY);
      const outX = Math.max(box.left - text.left, text.right - box.right);
      const outY = Math.max(box.top - text.top, text.bottom - box.bottom);
      const isCutX = !canScrollX && style.overflowX !== 'visible' && outX > slack;
      const isCutY = !canScrollY && style.overflowY !== 'visible' && outY > slack;
      if (!isCutX && !isCutY) continue;
      // A carousel's other slides are wholly out of view on purpose.
      if ((isCutX && outX >= text.width) || !isForEyes(element)) return [];
      const isMarked = style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none';
      return { ...located(element), isMarked };
    }
    return [];
  });
}

/** As a browser's text-only zoom: lengths in rem grow, and so does text that is sized in pixels. */
export async function cutTextAtDoubleSize(): Promise<CutText[]> {
  const all = [document.documentElement, document.body, ...descendants()].filter(
    (each) => each instanceof HTMLElement,
  );
  const sizeOf = (each: Element): number => parseFloat(getComputedStyle(each).fontSize);
  const sizes = all.map(sizeOf);
  const undo: (() => void)[] = [];
  const double = (element: HTMLElement, at: number): void => {
    const { style } = element;
    const earlier = element.getAttribute('style') === null ? null : style.cssText;
    undo.push(() =>
      earlier === null ? element.removeAttribute('style') : (style.cssText = earlier),
    );
    style.setProperty('transition', 'none', 'important');
    style.setProperty('font-size', `${(sizes[at] ?? 0) * 2}px`, 'important');
  };
  double(document.documentElement, 0);
  await settle();
  const unchanged = all.map((each, at) => sizeOf(each) === sizes[at]);
  all.forEach((each, at) => unchanged[at] && double(each, at));
  await settle();
  const cut = cutText();
  for (const step of undo) step();
  await settle();
  return cut;
}
