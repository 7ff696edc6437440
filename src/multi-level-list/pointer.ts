import type { HTMLAttributes, MouseEvent } from 'react';
import { ROW } from '../collection/row-element.ts';
import { BROWSING } from './activity.ts';
import { activate, open, runAction, toggle } from './browsing.ts';
import { watchPress } from './drag.ts';
import { openMenu } from './menu.ts';
import type { TreeParts } from './parts.ts';

const MENU_BUTTON = '.cw-tree-menu-button';
// A control that renderItem put in the row keeps its own clicks, as does the name's field.
const ROW_OR_CONTROL = `${ROW}, a, button:not(${MENU_BUTTON}), input, select, label, .cw-tree-name`;

/** What a pointer does on a row. */
export function pointerProps(parts: TreeParts): HTMLAttributes<HTMLElement> {
  const { props, rows, selection, collection, activity } = parts;
  const { onLinkClick } = props;
  const closest = ({ target }: MouseEvent, selector: string): Element | null =>
    (target as Element).closest(selector);

  const onRow =
    (handle: (event: MouseEvent, index: number, row: Element) => unknown) =>
    (event: MouseEvent): void => {
      const row = closest(event, ROW_OR_CONTROL);
      const index = collection.indexOf(row);
      if (row && index !== undefined) handle(event, index, row);
    };

  const runsOnDoubleClick = (index: number): boolean =>
    Boolean(props.actionOnDoubleClick) &&
    selection.mode !== 'none' &&
    rows.itemAt(index).state === 'EMPTY';

  const select = (event: MouseEvent, index: number): void => {
    if (event.detail === 2 && runsOnDoubleClick(index)) return;
    if (selection.mode === 'multiple' && event.shiftKey) selection.extend(index);
    else selection.select(index);
  };

  const followLink = (event: MouseEvent, index: number): void => {
    // These open a new tab or window, and leave this page as it is.
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const item = rows.itemAt(index);
    // Enter follows a link by a click that has no count.
    const selects = selection.mode !== 'none' && event.detail > 0;
    onLinkClick?.(item, event);
    if (selects) select(event, index);
    else if (item.state === 'EMPTY') runAction(parts, item);
    else open(parts, [item]);
  };

  const onClick = onRow((event, index, row) => {
    const isLink = row.matches('[href]');
    const isMoving = activity.kind === 'moving';
    const isMenu = closest(event, MENU_BUTTON);
    const isToggle = closest(event, '[data-toggles]');
    const isCheck = closest(event, '.cw-list-check');
    if (isLink && (isMoving || isMenu || isToggle || isCheck)) event.preventDefault();

    if (isToggle) toggle(parts, index);
    else if (isMoving) collection.moveTo(index);
    else if (isMenu?.ariaExpanded === 'true') parts.setActivity(BROWSING);
    else if (isMenu) openMenu(parts, index);
    else if (isLink && !isCheck) followLink(event, index);
    else if (selection.mode === 'none') activate(parts, index);
    else select(event, index);
  });

  return {
    onClick,
    onDoubleClick: onRow((event, index) => {
      const isOnRow = activity.kind === 'browsing' && !closest(event, MENU_BUTTON);
      if (isOnRow && runsOnDoubleClick(index)) runAction(parts, rows.itemAt(index));
    }),
    onContextMenu: onRow((event, index, row) => {
      const { left, top } = row.getBoundingClientRect();
      const offset = { x: event.clientX - left, y: event.clientY - top };
      if (activity.kind !== 'moving' && openMenu(parts, index, offset)) event.preventDefault();
    }),
    // The button never takes focus, or the menu would close just before the click that closes it.
    onMouseDown: (event) => closest(event, MENU_BUTTON) && event.preventDefault(),
    onPointerDown: (event) => watchPress(parts, event),
  };
}
