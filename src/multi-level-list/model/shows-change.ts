import { findItem, type Found } from './find.ts';
import type { List } from './items.ts';
import { findProblem } from './parent-index.ts';
import type { TreeChange } from './change.ts';

/** The changes that a user can make in the tree. An app inserts and removes. */
export type UserChange = Exclude<TreeChange, { type: 'insert' | 'remove' }>;

/** What each kind of change alters in an item. */
function alteredBy({ type }: UserChange, { item, parent, siblings, position }: Found): string {
  if (type === 'move') return `${parent?.id} ${siblings[position - 1]?.id}`;
  return type === 'rename' ? item.content : item.state;
}

/** Whether a list has taken a change, even in a way of its own, such as by tidying the new name. */
export function showsChange(before: List, change: UserChange, now: List): boolean {
  if (findProblem(now)) return false;
  const ids = 'id' in change ? [change.id] : [...change.ids.slice(0, 1), ...change.ids.slice(-1)];
  return ids.some((id) => {
    const [was, is] = [findItem(before, id), findItem(now, id)];
    return was && is && alteredBy(change, was) !== alteredBy(change, is);
  });
}
