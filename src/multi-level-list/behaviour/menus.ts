import type { Collection } from '../../collection/use-collection.ts';
import type { MultiLevelListMessages } from '../messages.ts';
import type { Item } from '../model/items.ts';
import type { MenuOpen } from '../state/activity.ts';
import type { ItemAction } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';

export interface Menus {
  actionsOf(item: Item): ItemAction[];
  /** Tells whether the row has a menu to open. */
  open(index: number, offset?: MenuOpen['offset']): boolean;
  close(): void;
}

/** The tree's own lines of a menu. They are how a finger, or a single click, starts an edit. */
export interface Edits {
  rename(item: Item): void;
  move(item: Item): void;
}

export function createMenus(
  { rows, permissions, dispatch }: Pick<TreeState, 'rows' | 'permissions' | 'dispatch'>,
  { moveTo }: Pick<Collection, 'moveTo'>,
  { rename, move }: Edits,
  text: Pick<MultiLevelListMessages, 'rename' | 'move'>,
): Menus {
  return {
    actionsOf: (item) => {
      const actions: ItemAction[] = [];
      if (permissions.isRenamable(item)) actions.push({ label: text.rename, onAction: rename });
      if (permissions.isMovable(item)) actions.push({ label: text.move, onAction: move });
      return actions.concat(permissions.actionsOf(item));
    },
    open: (index, offset) => {
      const item = rows.itemAt(index);
      if (!permissions.hasMenu(item)) return false;
      moveTo(index);
      dispatch({ type: 'menu-opened', id: item.id, offset });
      return true;
    },
    close: () => dispatch({ type: 'menu-closed' }),
  };
}
