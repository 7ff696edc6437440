import type { MouseEvent } from 'react';
import { clampToRows } from '../collection/rows.ts';
import type { Collection, KeyActions } from '../collection/use-collection.ts';
import type { Loader } from './loader.ts';
import type { Item } from './model/items.ts';
import type { Selection } from './use-selection.ts';
import type { Tree } from './use-tree-view.ts';

interface Parts {
  tree: Tree;
  loader: Loader;
  selection: Selection;
  showFocused(): void;
  onItemAction: ((item: Item) => void) | undefined;
}

export interface TreeActions {
  keys: KeyActions;
  onClick(event: MouseEvent, indexOf: Collection['indexOf']): void;
}

/** What each key and click does to a tree. */
export function treeActions({
  tree,
  loader,
  selection,
  showFocused,
  onItemAction,
}: Parts): TreeActions {
  const { rows } = tree;

  const open = (items: readonly Item[], onSettled?: () => void): void => {
    const unloaded = items.filter((item) => item.state === 'UNLOADED');
    loader.load(unloaded, tree.query !== '');
    tree.setOpen(
      items.map(({ id }) => id),
      true,
      { onSettled },
    );
  };

  const toggle = (index: number): void => {
    const item = rows.itemAt(index);
    if (item.state === 'UNLOADED') open([item]);
    else tree.toggle(index);
  };

  const activate = (index: number): void => {
    const { item } = rows.rowAt(index);
    if (item.state === 'EMPTY') onItemAction?.(item);
    else toggle(index);
  };

  const extendBy =
    (step: number): KeyActions[string] =>
    (index, moveTo) => {
      const to = clampToRows(rows, index + step);
      selection.extend(to, index);
      moveTo(to);
    };

  const keys: KeyActions = {
    ArrowRight: (index, moveTo) =>
      rows.rowAt(index).isOpen ? moveTo(index + 1) : open([rows.itemAt(index)]),
    ArrowLeft: (index, moveTo) => {
      if (rows.rowAt(index).isOpen) tree.setOpen([rows.idAt(index)], false);
      else if (rows.parentAt(index) >= 0) moveTo(rows.parentAt(index));
    },
    Enter: activate,
    Space: selection.mode === 'none' ? toggle : selection.select,
    // Siblings that open above the row may push it out of view.
    '*': (index) => open(rows.siblingsAt(index), showFocused),
    ...(selection.mode === 'multiple' && {
      'Shift+ArrowDown': extendBy(1),
      'Shift+ArrowUp': extendBy(-1),
      'Mod+a': selection.toggleAll,
    }),
  };

  const onClick: TreeActions['onClick'] = (event, indexOf) => {
    const target = event.target as Element;
    // A control that renderItem put in the row keeps its own clicks.
    const index = indexOf(target.closest('[data-row], a, button, input, select, label'));
    if (index === undefined) return;

    if (selection.mode === 'none') activate(index);
    else if (target.closest('[data-toggles]')) toggle(index);
    else if (selection.mode === 'multiple' && event.shiftKey) selection.extend(index);
    else selection.select(index);
  };

  return { keys, onClick };
}
