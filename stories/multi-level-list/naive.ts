import fc from 'fast-check';
import { isPopulatedList, type Item, type List, type TreeChange } from '../../src/index.ts';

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

function withList(item: Item, children: readonly Item[]): Item {
  const { id, content } = item;
  if (!isPopulatedList(children)) return { id, content, state: 'EMPTY' };
  return { id, content, state: item.state === 'CLOSED' ? 'CLOSED' : 'OPEN', children };
}

/** Rebuilds the whole tree. It checks nothing, and passes over ids that are not there. */
export function naiveChange(
  items: readonly Item[],
  change: TreeChange,
  owner: string | null = null,
): readonly Item[] {
  if (change.type === 'move' && owner === null) {
    const all = everyItem(items);
    const chosen = [...new Set(change.ids)].flatMap((id) => all.filter((item) => item.id === id));
    const inner = chosen.flatMap(({ children = [] }) => everyItem(children));
    const moved = chosen.filter((item) => !inner.includes(item));
    if (!isPopulatedList(moved)) return items;
    const rest = naiveChange(items, { type: 'remove', ids: change.ids });
    const next = naiveChange(rest, { ...change, type: 'insert', items: moved });
    // A parent that is left and entered in one move was never empty, and so keeps its state.
    const wasClosed = all.some(({ id, state }) => id === change.parentId && state === 'CLOSED');
    return wasClosed ? naiveChange(next, { type: 'close', ids: [change.parentId ?? ''] }) : next;
  }

  const next = items.flatMap((item): Item[] => {
    const isNamed =
      'id' in change ? change.id === item.id : 'ids' in change && change.ids.includes(item.id);
    if (isNamed && change.type === 'remove') return [];
    if (isNamed && change.type === 'load') return [withList(item, change.children)];
    const content = isNamed && change.type === 'rename' ? change.content : item.content;
    if (item.state === 'UNLOADED') return [{ ...item, content }];
    const rebuilt = withList(
      { ...item, content },
      naiveChange(item.children ?? [], change, item.id),
    );
    if (!isNamed || !rebuilt.children || change.type === 'rename') return [rebuilt];
    return [{ ...rebuilt, state: change.type === 'open' ? 'OPEN' : 'CLOSED' }];
  });
  const isHere = change.type === 'insert' && change.parentId === owner;
  return isHere ? next.toSpliced(change.index, 0, ...change.items) : next;
}
