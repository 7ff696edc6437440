import type { MouseEvent } from 'react';
import { rowIndexOf } from '../collection/row-element.ts';
import { clampToRows } from '../collection/rows.ts';
import type { KeyActions } from '../collection/use-collection.ts';
import type { Item } from './model/items.ts';
import type { LazyChildren } from './use-lazy-children.ts';
import type { Selection } from './use-selection.ts';
import type { Tree } from './use-tree-view.ts';

interface Parts {
  tree: Tree;
  lazy: LazyChildren;
  selection: Selection;
  onItemAction: ((item: Item) => void) | undefined;
}

export interface TreeActions {
  keys: KeyActions;
  onClick(event: MouseEvent): void;
}

/** What each key and click does to a tree. */
export function treeActions({ tree, lazy, selection, onItemAction }: Parts): TreeActions {
  const { rows } = tree;

  const open = (index: number, siblings: readonly Item[]): void => {
    tree.setOpen(index, siblings, true);
    for (const item of siblings) if (item.state === 'UNLOADED') lazy.load(item);
  };

  const toggle = (index: number): void => {
    const { item, isOpen } = rows.rowAt(index);
    if (isOpen) tree.setOpen(index, [item], false);
    else open(index, [item]);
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
    ArrowRight: (index, moveTo) => (rows.rowAt(index).isOpen ? moveTo(index + 1) : toggle(index)),
    ArrowLeft: (index, moveTo) => {
      if (rows.rowAt(index).isOpen) toggle(index);
      else if (rows.parentAt(index) >= 0) moveTo(rows.parentAt(index));
    },
    Enter: activate,
    Space: selection.mode === 'none' ? toggle : selection.select,
    '*': (index) => open(index, rows.siblingsAt(index)),
    ...(selection.mode === 'multiple' && {
      'Shift+ArrowDown': extendBy(1),
      'Shift+ArrowUp': extendBy(-1),
      'Mod+a': selection.toggleAll,
    }),
  };

  const onClick = (event: MouseEvent): void => {
    const target = event.target as Element;
    // A control that renderItem put in the row keeps its own clicks.
    const index = rowIndexOf(target.closest('[data-row], a, button, input, select, label'));
    if (index === undefined) return;

    if (selection.mode === 'none') activate(index);
    else if (target.closest('[data-toggles]')) toggle(index);
    else if (selection.mode === 'multiple' && event.shiftKey) selection.extend(index);
    else selection.select(index);
  };

  return { keys, onClick };
}
