// The tree as it is drawn: open shadow roots and slots are part of it.
import type { Box, Point } from '../contract/geometry.ts';

/** Storybook's own notices and docs, which share the page with the story. */
export const STORYBOOK_CHROME = 'body > .sb-wrapper, #storybook-docs, #storybook-highlights-root';
const NOT_CONTENT = new Set(['script', 'style', 'link', 'template', 'noscript']);

const isContent = (element: Element, parent: Element): boolean =>
  !NOT_CONTENT.has(element.localName) &&
  !(parent === document.body && element.matches(STORYBOOK_CHROME));

export function childNodesOf(element: Element): Node[] {
  const nodes = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  if (nodes.length > 0) return nodes;
  // Several times quicker than spreading `childNodes`, and this runs for each element at each key.
  for (let node = (element.shadowRoot ?? element).firstChild; node; node = node.nextSibling)
    nodes.push(node);
  return nodes;
}

export function parentOf(element: Element): Element | null {
  const parent = element.assignedSlot ?? element.parentNode;
  return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : null;
}

/** Every element under `root`, in drawing order. */
export function descendants(root: Element = document.body, found: Element[] = []): Element[] {
  for (const child of childNodesOf(root)) {
    if (!(child instanceof Element) || !isContent(child, root)) continue;
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** The element itself, then each one around it. */
export function ancestry(element: Element | null): Element[] {
  const chain: Element[] = [];
  for (let each = element; each; each = parentOf(each)) chain.push(each);
  return chain;
}

export function closest(element: Element | null, selector: string): Element | undefined {
  return ancestry(element).find((each) => each.matches(selector));
}

export function contains(outer: Element, inner: Element | null): boolean {
  return ancestry(inner).includes(outer);
}

const styles = new WeakMap<Element, CSSStyleDeclaration>();

/** A computed style stays up to date, so one for each element is enough. */
export function styleOf(element: Element): CSSStyleDeclaration {
  const style = styles.get(element) ?? getComputedStyle(element);
  styles.set(element, style);
  return style;
}

export function isShown(element: Element): boolean {
  if (element.checkVisibility({ visibilityProperty: true })) return true;
  // It has no box of its own, but its children do.
  const parent = parentOf(element);
  return parent !== null && styleOf(element).display === 'contents' && isShown(parent);
}

/** It is shown and not transparent, as a mask makes it. */
export const isVisible = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

/** Screen readers' announcements come and go by the clock, and are not the story's state. */
export const isAnnouncer = (element: Element): boolean =>
  element.closest('body > [aria-live], body > [data-live-announcer]') !== null;

export function ownText(element: Element): string {
  let text = '';
  for (const node of childNodesOf(element)) if (node instanceof Text) text += node.data;
  return text && text.replace(/\s+/g, ' ').trim();
}

/** The elements that an attribute such as `aria-controls` names. */
export function referenced(element: Element, attribute: string): Element[] {
  const root = element.getRootNode();
  if (!(root instanceof Document || root instanceof ShadowRoot)) return [];
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById(id) ?? []);
}

export function activeElement(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body || active === document.documentElement ? null : active;
}

/** What an element's `aria-activedescendant` names, by id or by reference. */
export function activeDescendantOf(element: Element | null): Element | undefined {
  if (!element) return undefined;
  const [named] = referenced(element, 'aria-activedescendant');
  return named ?? element.ariaActiveDescendantElement ?? undefined;
}

export function elementAt(x: number, y: number): Element | null {
  let hit = document.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return hit;
}

/** In the page's coordinates, which scrolling the window does not change. */
export const boxOf = (element: Element): Box => boxAt(element, { x: scrollX, y: scrollY });

/** Each reading of the window's scroll takes as long as a box, so many boxes share one. */
export function boxAt(element: Element, scroll: Point): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + scroll.x, y: top + scroll.y, width, height };
}

export function labelsOf(element: Element): Element[] {
  const labels: unknown = Reflect.get(element, 'labels');
  return labels instanceof NodeList ? [...labels].filter((each) => each instanceof Element) : [];
}

/** A control in a shadow root may have its text from a slot, and a style sheet is no text. */
function textOf(element: Element): string {
  const text = element.textContent.trim();
  if (text && !element.querySelector('style')) return text;
  return [element, ...descendants(element)].map(ownText).join(' ');
}

/** Enough of an element's name for a person to find it. */
export function nameOf(element: Element): string {
  const [label = element] = [...referenced(element, 'aria-labelledby'), ...labelsOf(element)];
  const candidates = [
    element.getAttribute('aria-label'),
    textOf(label),
    ...['alt', 'title', 'placeholder'].map((name) => element.getAttribute(name)),
  ];
  const text = candidates.find((each) => each?.trim()) ?? '';
  return text.trim().slice(0, 200).replace(/\s+/g, ' ').slice(0, 40).toWellFormed();
}

/** `<div role="button"> "Save"`. It has no generated id or class, so it is the same in every run. */
export function describe(element: Element): string {
  const role = element.getAttribute('role');
  const name = nameOf(element);
  return `<${element.localName}${role ? ` role="${role}"` : ''}>${name && ` "${name}"`}`;
}
