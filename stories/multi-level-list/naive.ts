import fc from 'fast-check';
import { isPopulatedList, type Item, type List } from '../../src/index.ts';

// The slow, obviously right way to think about a tree, for property tests to compare against.

interface Sketch {
  content: string;
  isOpen: boolean;
  children: Sketch[];
}

function sketches(depth: number): fc.Arbitrary<Sketch[]> {
  if (depth === 0) return fc.constant([]);
  const content = fc.constantFrom('ant', 'ape', 'bat', 'bee', 'cat');
  return fc.array(fc.record({ content, isOpen: fc.boolean(), children: sketches(depth - 1) }), {
    maxLength: 3,
  });
}

function fromSketches(list: Sketch[], prefix: string): List {
  const items = list.map(({ content, isOpen, children: below }, position): Item => {
    const id = `${prefix}/${position}`;
    const children = fromSketches(below, id);
    if (!isPopulatedList(children)) return { id, content, state: 'EMPTY' };
    return { id, content, state: isOpen ? 'OPEN' : 'CLOSED', children };
  });
  return isPopulatedList(items) ? items : [];
}

/** Trees whose ids are their paths, such as `/0/2`. */
export const randomTrees: fc.Arbitrary<List> = sketches(4).map((list) => fromSketches(list, ''));

export interface NaiveRow {
  item: Item;
  level: number;
  position: number;
  setSize: number;
}

export function naiveRows(
  items: readonly Item[],
  isOpen: (item: Item) => boolean,
  level = 1,
): NaiveRow[] {
  return items.flatMap((item, position) => [
    { item, level, position, setSize: items.length },
    ...(isOpen(item) ? naiveRows(item.children ?? [], isOpen, level + 1) : []),
  ]);
}

export function everyItem(items: readonly Item[]): Item[] {
  return naiveRows(items, () => true).map(({ item }) => item);
}

export function openIds(items: readonly Item[]): string[] {
  return everyItem(items).flatMap(({ id, state }) => (state === 'OPEN' ? [id] : []));
}

export function parentId(id: string): string {
  return id.slice(0, id.lastIndexOf('/'));
}
