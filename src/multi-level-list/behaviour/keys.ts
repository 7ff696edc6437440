import { clampToRows } from '../../collection/rows.ts';
import type { Collection, KeyAction, KeyActions } from '../../collection/use-collection.ts';
import { refusedNameOf } from '../state/activity.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import type { Edits, Menus } from './menus.ts';
import type { Opening } from './opening.ts';
import type { Selecting } from './selecting.ts';
import type { ActiveMove } from './use-moving.ts';

// What each key does on a row, besides those that only move focus.

/** A key that is held down acts once. */
function once(action: KeyAction): KeyAction {
  return (index, event) => {
    if (!event.repeat) action(index, event);
  };
}

export function openingKeys(
  { rows, dispatch }: Pick<TreeState, 'rows' | 'dispatch'>,
  { moveTo }: Pick<Collection, 'moveTo'>,
  { open, close }: Pick<Opening, 'open' | 'close'>,
): KeyActions {
  return {
    ArrowRight: (index) => {
      const { item, isOpen } = rows.rowAt(index);
      if (isOpen) moveTo(index + 1);
      else open([item]);
    },
    ArrowLeft: (index) => {
      const hasClosed = close(index);
      if (!hasClosed && rows.parentAt(index) >= 0) moveTo(rows.parentAt(index));
    },
    '*': (index) => {
      const id = rows.idAt(index);
      open(rows.siblingsAt(index));
      // Siblings that open above the row may push it out of view.
      dispatch({ type: 'focus-requested', request: { id, action: 'scroll', onlyFrom: id } });
    },
  };
}

export function choosingKeys(
  { rows, selectionMode }: Pick<TreeState, 'rows' | 'selectionMode'>,
  { moveTo }: Pick<Collection, 'moveTo'>,
  { activate, toggle }: Pick<Opening, 'activate' | 'toggle'>,
  selecting: Selecting,
): KeyActions {
  const extendBy =
    (step: number): KeyAction =>
    (index) => {
      const to = clampToRows(rows, index + step);
      selecting.extend(to, index);
      moveTo(to);
    };

  const keys: KeyActions = {
    Enter: once((index, { target }) => {
      const row = target as HTMLElement;
      if (row.matches('[href]')) row.click();
      else activate(index);
    }),
    Space: once(selectionMode === 'none' ? toggle : selecting.select),
  };
  if (selectionMode === 'multiple') {
    keys['Shift+ArrowDown'] = extendBy(1);
    keys['Shift+ArrowUp'] = extendBy(-1);
    keys['Mod+a'] = once(selecting.toggleAll);
  }
  return keys;
}

/** A key whose feature is off is left to the browser. */
export function editingKeys(
  state: Pick<TreeState, 'rows' | 'activity' | 'droppedNames' | 'dispatch'>,
  props: Pick<MultiLevelListProps, 'canRename' | 'canMove' | 'itemActions'>,
  edits: Edits,
  openMenu: Menus['open'],
): KeyActions {
  const { rows, activity, droppedNames, dispatch } = state;
  const keys: KeyActions = {};
  if (droppedNames.length > 0 || refusedNameOf(activity)) {
    keys.Escape = () => dispatch({ type: 'refusals-dismissed' });
  }
  if (props.canRename) keys.F2 = (index) => edits.rename(rows.itemAt(index));
  if (props.canMove) keys['Mod+x'] = (index) => edits.move(rows.itemAt(index));
  if (props.canRename || props.canMove || props.itemActions) {
    keys['Shift+F10'] = (index) => openMenu(index);
    keys.ContextMenu = (index) => openMenu(index);
  }
  return keys;
}

export function movingKeys(move: ActiveMove): KeyActions {
  const finish = once(() => {
    if (move.target.drop) move.finish(move.target.drop);
  });
  return { Enter: finish, 'Mod+v': finish, Space: once(move.chooseNextPlace), Escape: move.cancel };
}
