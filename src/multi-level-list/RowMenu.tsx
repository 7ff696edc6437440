import { useRef, type ReactElement, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { ROW, rowElement, rowProps, TAB_STOP } from '../collection/row-element.ts';
import { at, type Rows } from '../collection/rows.ts';
import { useCollection, type KeyAction, type ListProps } from '../collection/use-collection.ts';
import { focusedElement } from '../core/focused-element.ts';
import { useBrowserLayoutEffect } from '../core/use-browser-layout-effect.ts';
import { BROWSING, type OpenMenu } from './activity.ts';
import { actionsFor } from './menu.ts';
import type { Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';
import { placeMenu } from './place-menu.ts';

/** Shows the menu over all else in the page, focuses it, and keeps it by its row. */
function useShown(frame: RefObject<HTMLElement | null>, { id, offset }: OpenMenu): void {
  useBrowserLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    // A test DOM would hide a popover for good, and its fake timers would never end the loop below.
    const isBrowser = 'showPopover' in element;
    const page = element.ownerDocument.defaultView ?? window;
    let request = 0;
    // No event tells of all that can move a row or resize the menu, such as a font that arrives.
    const follow = (): void => {
      placeMenu(element, rowElement(element.parentElement, id), offset);
      if (isBrowser) request = page.requestAnimationFrame(follow);
    };
    if (isBrowser) {
      element.setAttribute('popover', 'manual');
      element.showPopover();
    }
    follow();
    element.querySelector<HTMLElement>(TAB_STOP)?.focus({ preventScroll: true });
    return isBrowser ? () => page.cancelAnimationFrame(request) : undefined;
  }, [frame, id, offset]);
}

interface RowMenuProps {
  parts: TreeParts;
  menu: OpenMenu;
  item: Item;
}

export function RowMenu({ parts, menu, item }: RowMenuProps): ReactElement {
  const actions = actionsFor(parts, item);
  const count = actions.length;
  const rows: Rows = {
    count,
    idAt: String,
    indexOf: (id) => (Number(id) < count ? Number(id) : -1),
    textAt: (index) => at(actions, index).label,
    parentAt: () => -1,
  };

  const close = (): void => parts.setActivity(BROWSING);
  // The card hands focus back to the row as the menu goes.
  const closeNow = (): void => flushSync(close);
  const run = (index = -1): void => {
    const action = actions[index];
    if (!action || action.disabled) return;
    closeNow();
    action.onAction(item);
  };
  const choose: KeyAction = (index, { repeat }) => repeat || run(index);

  const { drawn, listProps, indexOf, moveTo } = useCollection({ rows });

  const frame = useRef<HTMLDivElement>(null);
  useShown(frame, menu);
  const menuProps: ListProps = {
    ...listProps({
      ArrowDown: (index) => moveTo((index + 1) % count),
      ArrowUp: (index) => moveTo((index + count - 1) % count),
      Enter: choose,
      Space: choose,
      Escape: closeNow,
    }),
    onClick: ({ target }) => run(indexOf((target as Element).closest(ROW))),
    // Tab then goes on from the row.
    onKeyDown: ({ key }) => key === 'Tab' && closeNow(),
    onBlur: ({ currentTarget, relatedTarget, target }) =>
      focusedElement(target) === target || currentTarget.contains(relatedTarget) || close(),
    // On Windows the menu key asks for the browser's own as it comes up.
    onContextMenu: (event) => event.preventDefault(),
  };
  return (
    <div ref={frame} className="cw-tree-menu">
      <div {...menuProps} role="menu" tabIndex={-1} aria-label={parts.text.actions(item)}>
        {drawn.map(({ index, place }) => (
          <div
            key={place.id}
            {...rowProps(place)}
            role="menuitem"
            className="cw-list-row"
            aria-disabled={at(actions, index).disabled || undefined}
          >
            {rows.textAt(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
