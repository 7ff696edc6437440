// The checks know an element by a number that stands for its role, name and place. So the number
// outlasts a redraw that replaces the node, and is the same each time that the story is played.
import { isControl, roleOf } from './controls.ts';
import { descendants, isShown, nameOf, ownText, parentOf } from './dom.ts';
import { hash } from './hash.ts';
import { WRAPPERS, places } from './places.ts';

let elements = new Map<number, Element>();
let ids = new WeakMap<Element, number>();
let placesAtStart = new Map<Element, string>();

const kindOf = (element: Element): string => roleOf(element) || element.localName;

/** The kinds of the elements around it, with no count of their siblings, which come and go. */
function pathTo(element: Element, paths: Map<Element, string>): string {
  const parent = parentOf(element);
  if (!parent) return '';
  const kind = kindOf(parent);
  const path = paths.get(parent) ?? pathTo(parent, paths) + (WRAPPERS.includes(kind) ? '' : kind);
  paths.set(parent, path);
  return path;
}

/** Elements that are alike in all three get the free numbers from there on, in drawing order. */
function identify(unknown: Element[]): void {
  const paths = new Map<Element, string>();
  const lastIds = new Map<string, number>();
  for (const element of unknown) {
    if (ids.has(element)) continue;
    const name = isControl(element) ? nameOf(element) : ownText(element).slice(0, 40);
    const identity = [pathTo(element, paths), kindOf(element), name].join();
    let id = lastIds.get(identity) ?? hash(identity);
    while (elements.get(id)?.isConnected) id += 1;
    lastIds.set(identity, id);
    // The node that had this number may come back, and then needs another.
    const replaced = elements.get(id);
    if (replaced) ids.delete(replaced);
    elements.set(id, element);
    ids.set(element, id);
  }
}

function identifyNewElements(): void {
  // Libraries add announcers and focus guards ahead of the story, which must not take its numbers.
  const root = document.getElementById('storybook-root');
  identify([...(root ? descendants(root) : []), ...descendants()]);
}

/** Forgets the elements of an earlier play. */
export function identifyAfresh(): void {
  elements = new Map();
  ids = new WeakMap();
  identifyNewElements();
  placesAtStart = places();
}

export function idOf(element: Element): number {
  if (!ids.has(element)) identifyNewElements();
  // The pass above misses an element that is outside the body, or is not drawn.
  identify([element]);
  return ids.get(element) ?? NaN;
}

export function elementOf(id: number): Element | undefined {
  if (!elements.get(id)?.isConnected) identifyNewElements();
  const element = elements.get(id);
  return element?.isConnected ? element : undefined;
}

/** The last element to have had a number, which may have left the page. */
export const lastElementOf = (id: number): Element | undefined => elements.get(id);

export function isPresent(id: number): boolean {
  const element = elementOf(id);
  return element !== undefined && isShown(element);
}

/** Where the play left the element, which a press may since have removed. */
export function placeOf(id: number): string | null {
  const element = elementOf(id) ?? elements.get(id);
  return (element && (placesAtStart.get(element) ?? places().get(element))) ?? null;
}
