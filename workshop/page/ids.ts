import { descendants, isAnnouncer, isShown } from './dom.ts';
import { places } from './places.ts';

// The checks know elements by number. A replay numbers the same markup in the same way.
let elements: Element[] = [];
let ids = new Map<Element, number>();
let played = 0;
let placesAtStart = new Map<Element, string>();

export function renumber(): void {
  // Libraries add announcers and focus guards ahead of the story, which must not shift its numbers.
  const root = document.getElementById('storybook-root');
  const all = descendants().filter((each) => !isAnnouncer(each));
  elements = [...new Set([...(root ? descendants(root) : []), ...all])];
  ids = new Map(elements.map((element, id) => [element, id]));
  played = elements.length;
  placesAtStart = places();
}

/** Numbers what has appeared since the play, alike however often it has come and gone. */
export function numberNewElements(): void {
  for (const element of elements.splice(played)) ids.delete(element);
  for (const element of descendants()) if (!isAnnouncer(element)) idOf(element);
}

export function idOf(element: Element): number {
  const id = ids.get(element) ?? elements.push(element) - 1;
  ids.set(element, id);
  return id;
}

export function elementOf(id: number): Element | undefined {
  return elements[id]?.isConnected ? elements[id] : undefined;
}

export function isPresent(id: number): boolean {
  const element = elementOf(id);
  return element !== undefined && isShown(element);
}

/** Where the play left the element, which a press may since have removed. */
export function placeOf(id: number): string | null {
  const element = elements[id];
  return (element && (placesAtStart.get(element) ?? places().get(element))) ?? null;
}
