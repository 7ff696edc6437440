// The elements that may answer a pointer in other ways than to a click.
import { isControl } from './controls.ts';
import { ancestry, descendants, isShown, parentOf, styleOf } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { listensFor } from './listeners.ts';
import { located, type LocatedElement } from './overflow.ts';

/** Whether some rule shows or hides an element under the pointer. */
function hasRevealingRule(rules: Iterable<CSSRule>): boolean {
  return [...rules].some((rule) => {
    const isStyle = rule instanceof CSSStyleRule;
    if (isStyle && rule.selectorText.includes(':hover') && /display|visibility/.test(rule.cssText))
      return true;
    return (isStyle || rule instanceof CSSGroupingRule) && hasRevealingRule(rule.cssRules);
  });
}

function mayReveal(sheet: CSSStyleSheet): boolean {
  try {
    return hasRevealingRule(sheet.cssRules);
  } catch {
    // A page cannot read a style sheet of another origin, or one on disk.
    return true;
  }
}

/** Elements that may show more under the pointer. */
function hoverHosts(all: Element[]): Element[] {
  const roots = [document, ...all.flatMap((each) => each.shadowRoot ?? [])];
  const hasRules = roots
    .flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets])
    .some(mayReveal);
  return all.flatMap((element) => {
    if (isShown(element)) return listensFor(element, 'hover') ? element : [];
    const parent = parentOf(element);
    const hasContent =
      element.textContent.trim() || [element, ...descendants(element)].some(isControl);
    if (!hasRules || !parent || !isShown(parent) || !hasContent) return [];
    // The rule may be on a sibling, and a wrapper with only hidden children has no area to point at.
    const around =
      ancestry(parent).find((each) => each.getBoundingClientRect().height > 0) ?? parent;
    return [element.previousElementSibling ?? [], around].flat().filter(isShown);
  });
}

function isDraggable(element: Element): boolean {
  const hasDragCursor = (each: Element | null): boolean =>
    each !== null && /grab|move|resize/.test(styleOf(each).cursor);
  const isOwnCursor = hasDragCursor(element) && !hasDragCursor(parentOf(element));
  return isOwnCursor || element.getAttribute('draggable') === 'true';
}

export type PointerHosts = Record<'hover' | 'drag' | 'menu', LocatedElement[]>;

/** One of each kind, among the elements with these ids. */
export function pointerHosts(ids: number[]): PointerHosts {
  const among = new Set(ids);
  const all = descendants();
  const oneOfEach = (hosts: Element[]): LocatedElement[] => {
    const kinds = hosts
      .filter((host) => among.has(idOf(host)))
      .map((host): [string, Element] => [`${host.localName} ${host.role} ${host.className}`, host]);
    return [...new Map(kinds.toReversed()).values()].toReversed().map(located);
  };
  return {
    hover: oneOfEach(hoverHosts(all)),
    drag: oneOfEach(all.filter(isDraggable)),
    menu: oneOfEach(all.filter((each) => listensFor(each, 'menu'))),
  };
}

/** As the other button does. A real click of it would bring up the browser's own menu in some. */
export function sendContextMenu(id: number): void {
  const element = elementOf(id);
  const { x = 0, y = 0, width = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
  const at = { clientX: x + width / 2, clientY: y + height / 2 };
  const init = { ...at, button: 2, bubbles: true, cancelable: true, composed: true };
  element?.dispatchEvent(new MouseEvent('contextmenu', init));
}
