import { isControl } from './controls.ts';
import { ancestry, descendants, isShown, parentOf } from './dom.ts';
import { listensFor } from './listeners.ts';
import { isOfThisState } from './opened.ts';
import { locate, type LocatedElement } from './overflow.ts';

/** The selectors of the elements whose `:hover` shows or hides another. */
function revealingSelectors(rules: Iterable<CSSRule>): string[] {
  return [...rules].flatMap((rule) => {
    const nested =
      rule instanceof CSSGroupingRule || rule instanceof CSSStyleRule
        ? revealingSelectors(rule.cssRules)
        : [];
    if (!(rule instanceof CSSStyleRule) || !rule.selectorText.includes(':hover')) return nested;
    const reveals = /display|visibility/.test(rule.cssText);
    return reveals ? [...nested, rule.selectorText] : nested;
  });
}

function readableRules(root: Document | ShadowRoot): CSSRule[] {
  return [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => {
    const isForeign = sheet.href && new URL(sheet.href).origin !== location.origin;
    try {
      return isForeign ? [] : [...sheet.cssRules];
    } catch {
      // A page opened from disk cannot read its own stylesheets.
      return [];
    }
  });
}

/** Elements that may show more under the pointer, one of each kind. */
export function hoverHosts(): LocatedElement[] {
  const all = descendants();
  const roots = [document, ...all.flatMap((each) => each.shadowRoot ?? [])];
  const hasRules =
    location.protocol === 'file:' || revealingSelectors(roots.flatMap(readableRules)).length > 0;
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
