import { useRef, type ReactElement, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { ROW, rowElement, rowProps, TAB_STOP } from '../../collection/row-element.ts';
import { at, type Rows } from '../../collection/rows.ts';
import { useCollection, type KeyAction, type ListProps } from '../../collection/use-collection.ts';
import { focusedElement } from '../../core/focused-element.ts';
import { ignoreRestOfDoubleClick } from '../../core/gestures.ts';
import { useBrowserLayoutEffect } from '../../core/use-browser-layout-effect.ts';
import type { Item } from '../model/items.ts';
import type { MenuOpen } from '../state/activity.ts';
import type { ItemAction } from '../types.ts';
import { placeMenu } from './place-menu.ts';

/** Shows the menu over all else in the page, focuses it, and keeps it by its row. */
function useShown(
  frame: RefObject<HTMLElement | null>,
  id: string,
  offset: MenuOpen['offset'],
): void {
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
  item: Item;
  offset: MenuOpen['offset'];
  label: string;
  actions: readonly ItemAction[];
  onClose(): void;
}

export function RowMenu({ item, offset, label, actions, onClose }: RowMenuProps): ReactElement {
  const count = actions.length;
  const rows: Rows = {
    count,
    idAt: String,
    indexOf: (id) => (Number(id) < count ? Number(id) : -1),
    textAt: (index) => at(actions, index).label,
    parentAt: () => -1,
  };

  // The card hands focus back to the row as the menu goes.
  const closeNow = (): void => flushSync(onClose);
  const run = (index: number): void => {
    const action = at(actions, index);
    if (action.disabled) return;
    closeNow();
    action.onAction(item);
  };
  const choose: KeyAction = (index, { repeat }) => {
    if (!repeat) run(index);
  };

  const { drawn, listProps, indexOf, moveTo } = useCollection({ rows });

  const frame = useRef<HTMLDivElement>(null);
  useShown(frame, item.id, offset);
  const menuProps: ListProps = {
    ...listProps({
      ArrowDown: (index) => moveTo((index + 1) % count),
      ArrowUp: (index) => moveTo((index + count - 1) % count),
      Enter: choose,
      Space: choose,
      Escape: closeNow,
    }),
    onClick: (event) => {
      const index = indexOf((event.target as Element).closest(ROW));
      if (index === undefined) return;
      ignoreRestOfDoubleClick(event);
      run(index);
    },
    onKeyDown: ({ key }) => {
      // Tab then goes on from the row.
      if (key === 'Tab') closeNow();
    },
    onBlur: ({ currentTarget, relatedTarget, target }) => {
      // Going to another window leaves the line focused in this one.
      const hasLeft = focusedElement(target) !== target && !currentTarget.contains(relatedTarget);
      if (hasLeft) onClose();
    },
    // On Windows the menu key asks for the browser's own as it comes up.
    onContextMenu: (event) => event.preventDefault(),
  };
  return (
    <div ref={frame} className="cw-tree-menu">
      <div {...menuProps} role="menu" tabIndex={-1} aria-label={label}>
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
