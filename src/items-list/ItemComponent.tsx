'use client';

import { forwardRef, type KeyboardEvent, type ReactElement } from 'react';
import { chordOf, consumeKey } from '../collection/chord.ts';
import { classNames, type RootProps } from '../core/root-props.ts';
import type { ItemModel } from './items.ts';

export type ItemsListRowState = 'selected' | 'unselected' | 'disabled';

export interface ItemComponentProps extends RootProps {
  /** The item to show. */
  model: ItemModel;
  /** Called with the model on a click, Space or Enter, unless it is disabled. */
  onItemSelect: (item: ItemModel) => void;
  /** The row's `data-testid`. */
  testid?: string;
  /** Set it to -1 on all rows but one when you build a listbox of your own. */
  tabIndex?: number;
  /** A tooltip for the name, where that may be cut short. */
  title?: string;
}

function stateOf({ disabled, selected }: ItemModel): ItemsListRowState {
  if (disabled) return 'disabled';
  return selected ? 'selected' : 'unselected';
}

/** One row of an ItemsList. It belongs inside an element with the role `listbox`. */
export const ItemComponent = forwardRef<HTMLLIElement, ItemComponentProps>(function ItemComponent(
  { model, onItemSelect, testid, tabIndex = 0, title, className, ...root },
  ref,
): ReactElement {
  const select = (): void => {
    if (!model.disabled) onItemSelect(model);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    // A listbox of the host's own may have taken a space for its type-ahead.
    if (event.defaultPrevented || !['Space', 'Enter'].includes(chordOf(event))) return;
    consumeKey(event);
    if (!event.repeat) select();
  };

  return (
    <li
      data-testid={testid}
      {...root}
      ref={ref}
      role="option"
      className={classNames('cw-root cw-list-row item', model.selected && 'selected', className)}
      data-state={stateOf(model)}
      aria-selected={Boolean(model.selected)}
      aria-disabled={model.disabled || undefined}
      tabIndex={tabIndex}
      onClick={select}
      onKeyDown={onKeyDown}
    >
      <span className="cw-list-check" aria-hidden="true">
        *
      </span>
      <span className="cw-list-text" title={title}>
        {model.name}
      </span>
    </li>
  );
});
