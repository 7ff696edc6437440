import type { Move } from '../model/drop.ts';
import type { Item } from '../model/items.ts';
import type { ItemAction, MultiLevelListProps } from '../types.ts';

/** What the props let a user do to each row. */
export interface Permissions {
  /** Keeps its identity for as long as `isItemDisabled` does. */
  isDisabled(item: Item): boolean;
  isRenamable(item: Item): boolean;
  isMovable(item: Item): boolean;
  allowsMove(move: Move): boolean;
  /** The app's own lines of a row's menu. */
  actionsOf(item: Item): readonly ItemAction[];
  hasMenu(item: Item): boolean;
}

const noneDisabled = (): boolean => false;

export function permissionsOf({
  isItemDisabled: isDisabled = noneDisabled,
  canRename = false,
  canMove = false,
  itemActions,
}: Pick<
  MultiLevelListProps,
  'isItemDisabled' | 'canRename' | 'canMove' | 'itemActions'
>): Permissions {
  const isRenamable = (item: Item): boolean =>
    !isDisabled(item) && (typeof canRename === 'function' ? canRename(item) : canRename);
  const isMovable = (item: Item): boolean => Boolean(canMove) && !isDisabled(item);
  const actionsOf = (item: Item): readonly ItemAction[] =>
    isDisabled(item) ? [] : (itemActions?.(item) ?? []);
  return {
    isDisabled,
    isRenamable,
    isMovable,
    allowsMove: (move) => {
      if (move.parent && isDisabled(move.parent)) return false;
      return typeof canMove === 'function' ? canMove(move) : canMove;
    },
    actionsOf,
    hasMenu: (item) => isRenamable(item) || isMovable(item) || actionsOf(item).length > 0,
  };
}
