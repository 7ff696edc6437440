import type { OpenMenu } from './activity.ts';
import type { Item } from './model/items.ts';
import { isMovable, startMoving } from './moving.ts';
import type { TreeParts } from './parts.ts';
import { isRenamable, startRenaming } from './renaming.ts';

/** One line of a row's menu. */
export interface ItemAction<T = unknown> {
  label: string;
  /** Called once the menu has closed and focus is back on the row. */
  onAction: (item: Item<T>) => void;
  /** It can be read, but not run. */
  disabled?: boolean;
}

/** Rename and Move come first. They are how a finger, or a single click, gets to those. */
export function actionsFor(parts: TreeParts, item: Item): ItemAction[] {
  const { text, latest } = parts;
  const { itemActions } = parts.props;
  if (parts.isDisabled(item)) return [];
  const rename = { label: text.rename, onAction: () => startRenaming(latest(), item) };
  const move = { label: text.move, onAction: () => startMoving(latest(), item, 'steps') };
  return [
    ...(isRenamable(parts, item) ? [rename] : []),
    ...(isMovable(parts, item) ? [move] : []),
    ...(itemActions?.(item) ?? []),
  ];
}

/** Tells whether the row has a menu to open. */
export function openMenu(parts: TreeParts, index: number, offset?: OpenMenu['offset']): boolean {
  const item = parts.rows.itemAt(index);
  if (actionsFor(parts, item).length === 0) return false;
  parts.collection.moveTo(index);
  parts.setActivity({ kind: 'browsing', menu: { id: item.id, offset } });
  return true;
}
