import type { Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';

/** Opens these items, and loads those that need it. */
export function open(parts: TreeParts, items: readonly Item[], onSettled?: () => void): void {
  const { tree, loader } = parts;
  loader.load(items, tree.query !== '');
  const ids = items.map(({ id }) => id);
  tree.setOpen(ids, true, { onSettled });
}

export function toggle(parts: TreeParts, index: number): void {
  const item = parts.tree.rows.itemAt(index);
  if (item.state === 'UNLOADED') open(parts, [item]);
  else parts.tree.toggle(index);
}

export function runAction({ props, isDisabled }: TreeParts, item: Item): void {
  if (item.state === 'EMPTY' && !isDisabled(item)) props.onItemAction?.(item);
}

/** Runs a leaf, and opens or closes a parent. */
export function activate(parts: TreeParts, index: number): void {
  const item = parts.tree.rows.itemAt(index);
  if (item.state === 'EMPTY') runAction(parts, item);
  else toggle(parts, index);
}

/** Focuses a row, or only brings it into view, if the latest render shows it. */
export function goTo(parts: TreeParts, id: string, how: 'moveTo' | 'show'): boolean {
  const { tree, collection } = parts.latest();
  const index = tree.rows.indexOf(id);
  if (index >= 0) collection[how](index);
  return index >= 0;
}
