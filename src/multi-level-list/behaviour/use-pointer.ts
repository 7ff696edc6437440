import { useRef, type HTMLAttributes, type MouseEvent } from 'react';
import { ROW } from '../../collection/row-element.ts';
import type { Collection } from '../../collection/use-collection.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import type { Menus } from './menus.ts';
import type { Opening } from './opening.ts';
import type { Selecting } from './selecting.ts';

const MENU_BUTTON = '.cw-tree-menu-button';
const TOGGLE = '[data-toggles]';
const CHECK = '.cw-list-check';
// A control that renderItem put in the row keeps its own clicks, as does the name's field.
const ROW_OR_CONTROL = `${ROW}, a, button:not(${MENU_BUTTON}), input, select, label, .cw-tree-name`;

type RowHandler = (event: MouseEvent, index: number, row: Element) => void;

function closest({ target }: MouseEvent, selector: string): Element | null {
  return (target as Element).closest(selector);
}

/** What clicks do on a row. */
export function usePointer(
  { rows, activity, selectionMode }: Pick<TreeState, 'rows' | 'activity' | 'selectionMode'>,
  props: Pick<MultiLevelListProps, 'onLinkClick' | 'actionOnDoubleClick'>,
  collection: Pick<Collection, 'indexOf' | 'moveTo'>,
  { opening, selecting, menus }: { opening: Opening; selecting: Selecting; menus: Menus },
): HTMLAttributes<HTMLElement> {
  const { onLinkClick, actionOnDoubleClick } = props;
  const undoFirstClick = useRef<() => void>(undefined);

  const onRow = (event: MouseEvent, handle: RowHandler): void => {
    const row = closest(event, ROW_OR_CONTROL);
    const index = collection.indexOf(row);
    if (row && index !== undefined) handle(event, index, row);
  };

  const activatesOnDoubleClick = (event: MouseEvent, index: number): boolean => {
    if (!actionOnDoubleClick || selectionMode === 'none') return false;
    if (closest(event, `${MENU_BUTTON}, ${TOGGLE}`)) return false;
    // A parent that is a link is followed, and must not close as well.
    return rows.itemAt(index).state === 'EMPTY' || !closest(event, `${ROW}[href]`);
  };

  const select = (event: MouseEvent, index: number): void => {
    if (activatesOnDoubleClick(event, index)) {
      if (event.detail === 2) return undoFirstClick.current?.();
      // Where a click flips a row, opening it must leave the selection as it was.
      if (selectionMode !== 'single') undoFirstClick.current = selecting.remember();
    }
    if (selectionMode === 'multiple' && event.shiftKey) selecting.extend(index);
    else selecting.select(index);
  };

  const followLink = (event: MouseEvent, index: number): void => {
    // These open a new tab or window, and leave this page as it is.
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const item = rows.itemAt(index);
    // Enter follows a link by a click that has no count.
    const selects = selectionMode !== 'none' && event.detail > 0;
    onLinkClick?.(item, event);
    if (selects) select(event, index);
    else if (item.state === 'EMPTY') opening.activate(index);
    else opening.open([item]);
  };

  const click: RowHandler = (event, index, row) => {
    if (event.detail !== 2) undoFirstClick.current = undefined;
    const isLink = row.matches('[href]');
    const isMoving = activity.kind === 'moving';
    const menuButton = closest(event, MENU_BUTTON);
    const isToggle = closest(event, TOGGLE) !== null;
    const isCheck = closest(event, CHECK) !== null;
    if (isLink && (isMoving || menuButton || isToggle || isCheck)) event.preventDefault();

    if (isToggle) opening.toggle(index);
    else if (isMoving) collection.moveTo(index);
    else if (menuButton?.ariaExpanded === 'true') menus.close();
    else if (menuButton) menus.open(index);
    else if (isLink && !isCheck) followLink(event, index);
    else if (selectionMode === 'none') opening.activate(index);
    else select(event, index);
  };

  const doubleClick: RowHandler = (event, index) => {
    const isBrowsing = activity.kind === 'browsing';
    if (isBrowsing && activatesOnDoubleClick(event, index)) opening.activate(index);
  };

  const openMenuAtPointer: RowHandler = (event, index, row) => {
    if (activity.kind === 'moving') return;
    const { left, top } = row.getBoundingClientRect();
    const hasOpened = menus.open(index, { x: event.clientX - left, y: event.clientY - top });
    if (hasOpened) event.preventDefault();
  };

  return {
    onClick: (event) => onRow(event, click),
    onDoubleClick: (event) => onRow(event, doubleClick),
    onContextMenu: (event) => onRow(event, openMenuAtPointer),
    onMouseDown: (event) => {
      // The button never takes focus, or the menu would close just before the click that closes it.
      if (closest(event, MENU_BUTTON)) event.preventDefault();
    },
  };
}
