import { descendants, isAnnouncer, parentOf } from './dom.ts';

/** Wrappers come and go with styling, so a place does not depend on them. */
export const WRAPPERS = ['div', 'span', 'slot'];

/**
 * Where each element is, in terms that new text and classes leave alone. `form 1 > button 2` is the
 * second button in the first form.
 */
export function places(): Map<Element, string> {
  const found = new Map<Element, string>();
  const scopes = new Map<Element | null, string>();
  const counts = new Map<string, number>();
  for (const element of descendants().filter((each) => !isAnnouncer(each))) {
    const scope = scopes.get(parentOf(element)) ?? '';
    const kind = element.getAttribute('role') || element.localName;
    const count = (counts.get(scope + kind) ?? 0) + 1;
    const place = `${scope}${kind} ${count}`;
    counts.set(scope + kind, count);
    found.set(element, place);
    scopes.set(element, WRAPPERS.includes(kind) ? scope : `${place} > `);
  }
  return found;
}
