import type { TreeChange } from './change.ts';
import { ancestorIds, findItem } from './find.ts';
import { childrenOf, type Item, type List } from './items.ts';
import { findProblem } from './parent-index.ts';
import { nodeAt, walk, type Place } from './walk.ts';

/** The changes that a user can make in the tree. An app inserts and removes. */
export type UserChange = Exclude<TreeChange, { type: 'insert' | 'remove' }>;

export type MoveChange = Extract<TreeChange, { type: 'move' }>;

/** What a change of many items alters in the one at a place. */
function alteredAt(type: 'open' | 'close' | 'move', place: Place<Item>): string {
  // A parent that the app has emptied meanwhile is neither open nor closed.
  if (type !== 'move') return String(nodeAt(place).state === (type === 'open' ? 'OPEN' : 'CLOSED'));
  const { parent, siblings, position } = place;
  return JSON.stringify([parent && nodeAt(parent).id, siblings[position - 1]?.id]);
}

/** What a change alters in each item that it names. A move can leave any one of them as it was. */
function alteredIn(items: List, change: UserChange): Map<string, string> {
  const altered = new Map<string, string>();
  if ('id' in change) {
    const item = findItem(items, change.id)?.item;
    if (item) altered.set(item.id, change.type === 'rename' ? item.content : item.state);
    return altered;
  }
  const ids = new Set(change.ids);
  const ancestors = ancestorIds(items, ids);
  walk<Item>(items, (item, place) => {
    if (ids.has(item.id)) altered.set(item.id, alteredAt(change.type, place));
    return ancestors.has(item.id) ? childrenOf(item) : undefined;
  });
  return altered;
}

/** Whether a list has taken a change, even in a way of its own, such as by tidying the new name. */
export function showsChange(before: List, change: UserChange, now: List): boolean {
  if (findProblem(now)) return false;
  const was = alteredIn(before, change);
  return [...alteredIn(now, change)].some(([id, is]) => was.has(id) && was.get(id) !== is);
}
