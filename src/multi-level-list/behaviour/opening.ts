import type { Timing } from '../../core/use-controllable.ts';
import { findItems, itemWithId } from '../model/find.ts';
import { idsOf, type Item } from '../model/items.ts';
import { loadOf } from '../state/loads.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import type { LoadItems } from './use-loading.ts';

export interface Opening {
  setOpen(ids: string[], isOpen: boolean, timing?: Timing): void;
  /** Opens these items, and loads those that need it. */
  open(items: readonly Item[]): void;
  /** Closes the row at an index, if it is open or will be once it has loaded, and tells if it was. */
  close(index: number): boolean;
  /** Opens or closes the row at an index. */
  toggle(index: number): void;
  /** Runs a leaf's action, and opens or closes a parent. */
  activate(index: number): void;
}

export function createOpening(
  state: Pick<
    TreeState,
    'rows' | 'query' | 'loads' | 'openUnderFilter' | 'permissions' | 'dispatch' | 'commit'
  >,
  load: LoadItems,
  onItemAction: MultiLevelListProps['onItemAction'],
): Opening {
  const { rows, query, loads, openUnderFilter, permissions, dispatch, commit } = state;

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

  const close: Opening['close'] = (index) => {
    const { item, isOpen } = rows.rowAt(index);
    const pending = loadOf(loads, item);
    const willOpen =
      pending?.status === 'loading' &&
      (query ? openUnderFilter.get(item.id) : !pending.staysClosed);
    if (!isOpen && !willOpen) return false;
    if (willOpen) dispatch({ type: 'load-closed', id: item.id });
    // A slow parent may have been told of the reply already.
    setOpen([item.id], false);
    return true;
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

  return { setOpen, open, close, toggle, activate };
}
