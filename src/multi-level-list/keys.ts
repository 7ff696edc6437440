import { clampToRows } from '../collection/rows.ts';
import type { KeyAction, KeyActions } from '../collection/use-collection.ts';
import type { Moving } from './activity.ts';
import { activate, goTo, open, toggle } from './browsing.ts';
import { openMenu } from './menu.ts';
import { cancelMoving, chooseNextPlace, finishMoving, startMoving, targetOf } from './moving.ts';
import type { TreeParts } from './parts.ts';
import { startRenaming } from './renaming.ts';

/** A key that is held down acts once. */
function once(action: KeyAction): KeyAction {
  return (index, event) => event.repeat || action(index, event);
}

function openingKeys(parts: TreeParts): KeyActions {
  const { rows, collection } = parts;
  return {
    ArrowRight: (index) => {
      const { item, isOpen } = rows.rowAt(index);
      if (isOpen) collection.moveTo(index + 1);
      else open(parts, [item]);
    },
    ArrowLeft: (index) => {
      if (rows.rowAt(index).isOpen) parts.setOpen([rows.idAt(index)], false);
      else if (rows.parentAt(index) >= 0) collection.moveTo(rows.parentAt(index));
    },
    // Siblings that open above the row may push it out of view.
    '*': (index) =>
      open(parts, rows.siblingsAt(index), () => goTo(parts, rows.idAt(index), 'show')),
  };
}

function browsingKeys(parts: TreeParts): KeyActions {
  const { props, rows, selection, collection } = parts;
  const extendBy =
    (step: number): KeyAction =>
    (index) => {
      const to = clampToRows(rows, index + step);
      selection.extend(to, index);
      collection.moveTo(to);
    };
  const showMenu: KeyAction = (index) => openMenu(parts, index);

  return {
    Enter: once((index, { target }) => {
      const row = target as HTMLElement;
      if (row.matches('[href]')) row.click();
      else activate(parts, index);
    }),
    Space: once(selection.mode === 'none' ? (index) => toggle(parts, index) : selection.select),
    ...(selection.mode === 'multiple' && {
      'Shift+ArrowDown': extendBy(1),
      'Shift+ArrowUp': extendBy(-1),
      'Mod+a': once(selection.toggleAll),
    }),
    ...(props.canRename && { F2: (index) => startRenaming(parts, rows.itemAt(index)) }),
    ...(props.canMove && { 'Mod+x': (index) => startMoving(parts, rows.itemAt(index), 'steps') }),
    ...((props.canRename || props.canMove || props.itemActions) && {
      'Shift+F10': showMenu,
      ContextMenu: showMenu,
    }),
  };
}

function movingKeys(parts: TreeParts, moving: Moving): KeyActions {
  const finish = once(() => {
    const { drop } = targetOf(parts, moving);
    if (drop) finishMoving(parts, moving, drop);
  });
  return {
    Enter: finish,
    'Mod+v': finish,
    Space: once(() => chooseNextPlace(parts, moving)),
    Escape: () => cancelMoving(parts, moving),
  };
}

/** What each key does on a row, besides those that only move focus. */
export function treeKeys(parts: TreeParts): KeyActions {
  const { activity } = parts;
  return {
    ...openingKeys(parts),
    ...(activity.kind === 'moving' ? movingKeys(parts, activity) : browsingKeys(parts)),
  };
}
