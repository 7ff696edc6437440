import { idsOf, type Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';

/** Opens these items, and loads those that need it. */
export function open(parts: TreeParts, items: readonly Item[], onSettled?: () => void): void {
  parts.loader.load(items, parts.query !== '');
  parts.setOpen(idsOf(items), true, { onSettled });
}

export function toggle(parts: TreeParts, index: number): void {
  const item = parts.rows.itemAt(index);
  if (item.state === 'UNLOADED') open(parts, [item]);
  else parts.toggle(index);
}

export function runAction(parts: TreeParts, item: Item): void {
  const { onItemAction } = parts.props;
  if (!parts.isDisabled(item)) onItemAction?.(item);
}

/** Runs a leaf, and opens or closes a parent. */
export function activate(parts: TreeParts, index: number): void {
  const item = parts.rows.itemAt(index);
  if (item.state === 'EMPTY') runAction(parts, item);
  else toggle(parts, index);
}

/** Focuses a row, or only brings it into view, if the latest render shows it. */
export function goTo(parts: TreeParts, id: string, how: 'moveTo' | 'show'): boolean {
  const { rows, collection } = parts.latest();
  const index = rows.indexOf(id);
  if (index >= 0) collection[how](index);
  return index >= 0;
}
