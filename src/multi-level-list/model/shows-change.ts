import type { TreeChange } from './change.ts';
import { ancestorIds } from './find.ts';
import { childrenOf, type Item, type List } from './items.ts';
import { findProblem } from './parent-index.ts';
import { nodeAt, walk, type Place } from './walk.ts';

/** The changes that a user can make in the tree. An app inserts and removes. */
export type UserChange = Exclude<TreeChange, { type: 'insert' | 'remove' }>;

export type MoveChange = Extract<TreeChange, { type: 'move' }>;

/** What a kind of change alters in the item at a place. */
function alteredAt(type: UserChange['type'], place: Place<Item>): string {
  const { parent, siblings, position } = place;
  if (type === 'move') {
    return JSON.stringify([parent && nodeAt(parent).id, siblings[position - 1]?.id]);
  }
  return type === 'rename' ? nodeAt(place).content : nodeAt(place).state;
}

/** The same for each item that a change names. A move can leave any one of them as it was. */
function alteredIn(items: List, change: UserChange): Map<string, string> {
  const ids = new Set('id' in change ? [change.id] : change.ids);
  const ancestors = ancestorIds(items, ids);
  const altered = new Map<string, string>();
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
