import { isControl } from './controls.ts';
import { ancestry, descendants, isShown, parentOf } from './dom.ts';
import { listensFor } from './listeners.ts';
import { isOfThisState } from './opened.ts';
import { locate, type LocatedElement } from './overflow.ts';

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

/** Elements that may show more under the pointer, one of each kind. */
export function hoverHosts(): LocatedElement[] {
  const all = descendants();
  const roots = [document, ...all.flatMap((each) => each.shadowRoot ?? [])];
  const hasRules = roots
    .flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets])
    .some(mayReveal);
  const hosts = all.flatMap((element) => {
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
  const kinds = hosts
    .filter((host) => host !== document.body && isOfThisState(host))
    .map((host): [string, Element] => [`${host.localName} ${host.role} ${host.className}`, host]);
  return [...new Map(kinds.toReversed()).values()].toReversed().map(locate);
}
