import type { Timing } from '../../core/use-controllable.ts';
import { findItems, itemWithId } from '../model/find.ts';
import { idsOf, type Item } from '../model/items.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import type { LoadItems } from './use-loading.ts';

export interface Opening {
  setOpen(ids: string[], isOpen: boolean, timing?: Timing): void;
  /** Opens these items, and loads those that need it. */
  open(items: readonly Item[]): void;
  /** Opens or closes the row at an index. */
  toggle(index: number): void;
  /** Runs a leaf's action, and opens or closes a parent. */
  activate(index: number): void;
}

export function createOpening(
  state: Pick<TreeState, 'rows' | 'query' | 'permissions' | 'dispatch' | 'commit'>,
  load: LoadItems,
  onItemAction: MultiLevelListProps['onItemAction'],
): Opening {
  const { rows, query, permissions, dispatch, commit } = state;

  const setOpen: Opening['setOpen'] = (ids, isOpen, timing) => {
    if (query) return dispatch({ type: 'toggled-under-filter', ids, isOpen });
    const from = isOpen ? 'CLOSED' : 'OPEN';
    commit(
      (items) => {
        const changing = findItems(items, new Set(ids)).filter((item) => item.state === from);
        return { type: isOpen ? 'open' : 'close', ids: idsOf(changing) };
      },
      { timing },
    );
  };

  const open: Opening['open'] = (items) => {
    load(items);
    setOpen(idsOf(items), true);
  };

  const toggle: Opening['toggle'] = (index) => {
    const { item, isOpen } = rows.rowAt(index);
    if (item.state === 'UNLOADED') return open([item]);
    if (query) return setOpen([item.id], !isOpen);
    // Under a slow parent the row may not show an earlier toggle yet.
    commit((items) => {
      const found = itemWithId(items, item.id);
      return found && { type: found.state === 'OPEN' ? 'close' : 'open', ids: [item.id] };
    });
  };

  const activate: Opening['activate'] = (index) => {
    const item = rows.itemAt(index);
    if (item.state !== 'EMPTY') toggle(index);
    else if (!permissions.isDisabled(item)) onItemAction?.(item);
  };

  return { setOpen, open, toggle, activate };
}
