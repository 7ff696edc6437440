'use client';

import { forwardRef, memo, useCallback, useId, useMemo, type ReactElement } from 'react';
import { counted } from '../collection/counted.ts';
import { ListStatus, type ListNotice } from '../collection/ListStatus.tsx';
import { describeProblem, type ListProblem } from '../collection/problem.ts';
import { at } from '../collection/rows.ts';
import { rowProps, TAB_STOP, type RowPlace } from '../collection/row-element.ts';
import { useCollection } from '../collection/use-collection.ts';
import type { Height } from '../collection/use-window.tsx';
import { assertNever } from '../core/assert-never.ts';
import { Card } from '../core/Card.tsx';
import { withDefaults } from '../core/messages.ts';
import { classNames, type RootProps } from '../core/root-props.ts';
import { useLatest } from '../core/use-latest.ts';
import { ItemComponent } from './ItemComponent.tsx';
import { findProblem, rowsOf, type ItemModel } from './items.ts';

type ItemsListView =
  | { state: 'loading' }
  | { state: 'empty' }
  | { state: 'populated'; items: readonly ItemModel[] }
  | { state: 'invalid'; problem: ListProblem };

export type ItemsListState = ItemsListView['state'];

export interface ItemsListMessages {
  heading: string;
  loading: string;
  empty: string;
  /** Spoken when the items arrive, or their number changes. */
  count: (count: number) => string;
  invalid: (problem: ListProblem) => string;
}

export interface ItemsListProps extends RootProps {
  /** The rows, each with its own `selected`. */
  items: readonly ItemModel[];
  /** Called once for a click, Space or Enter on an enabled row. The parent changes `selected`. */
  onItemSelect: (item: ItemModel) => void;
  /** Shows a loading notice in place of the rows. */
  loading?: boolean;
  /** Makes the list scroll and draw only the rows in view. Pixels, or a CSS length. */
  height?: Height;
  /** The level of the heading. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Replaces any of the texts. */
  messages?: Partial<ItemsListMessages>;
}

const MESSAGES: ItemsListMessages = {
  heading: 'Items:',
  loading: 'Loading...',
  empty: 'There are no items.',
  count: (count) => `${counted(count, 'item', 'items')}.`,
  invalid: describeProblem,
};

function viewOf(items: readonly ItemModel[], loading: boolean): ItemsListView {
  if (loading) return { state: 'loading' };
  const problem = findProblem(items);
  if (problem) return { state: 'invalid', problem };
  return items.length === 0 ? { state: 'empty' } : { state: 'populated', items };
}

function noticeFor(view: ItemsListView, text: ItemsListMessages): ListNotice {
  switch (view.state) {
    case 'loading':
      return { text: text.loading, tone: 'busy' };
    case 'empty':
      return { text: text.empty };
    case 'populated':
      return { text: text.count(view.items.length), tone: 'spoken' };
    case 'invalid':
      return { text: text.invalid(view.problem), tone: 'danger' };
    default:
      return assertNever(view);
  }
}

interface RowProps extends RowPlace {
  model: ItemModel;
  position: number;
  count: number;
  isClipped: boolean;
  onItemSelect: (item: ItemModel) => void;
}

const Row = memo(function Row({
  model,
  position,
  count,
  isClipped,
  onItemSelect,
  ...place
}: RowProps): ReactElement {
  return (
    <ItemComponent
      {...rowProps(place)}
      model={model}
      onItemSelect={onItemSelect}
      testid={`item-${model.id}`}
      title={isClipped ? model.name : undefined}
      aria-posinset={position + 1}
      aria-setsize={count}
    />
  );
});

/** A flat list from which any number of items can be chosen. The parent owns the selection. */
export const ItemsList = forwardRef<HTMLDivElement, ItemsListProps>(function ItemsList(
  { items, onItemSelect, loading = false, height, headingLevel = 2, messages, className, ...root },
  ref,
): ReactElement {
  const text = withDefaults(MESSAGES, messages);
  const headingId = useId();
  const Heading = `h${headingLevel}` as const;

  const { view, rows, findFirstSelected } = useMemo(() => {
    const view = viewOf(items, loading);
    const shown = view.state === 'populated' ? view.items : [];
    const findFirstSelected = (): number => shown.findIndex((item) => item.selected);
    return { view, rows: rowsOf(shown), findFirstSelected };
  }, [items, loading]);
  const { drawn, listProps, ruler } = useCollection({ rows, height, findFirstSelected });

  // An inline callback would otherwise redraw every row on every render.
  const latestSelect = useLatest(onItemSelect);
  const select = useCallback((item: ItemModel) => latestSelect.current(item), [latestSelect]);

  return (
    <Card
      {...root}
      ref={ref}
      focusFallback={TAB_STOP}
      tabIndex={view.state === 'populated' ? undefined : -1}
      className={classNames('cw-list-card', className)}
      data-state={view.state}
    >
      <Heading id={headingId} className="cw-items-heading">
        {text.heading}
      </Heading>
      {view.state === 'populated' && (
        <ul {...listProps()} role="listbox" aria-labelledby={headingId} aria-multiselectable>
          {drawn.map(({ index, place }) => (
            <Row
              key={place.id}
              {...place}
              model={at(view.items, index)}
              position={index}
              count={rows.count}
              isClipped={height !== undefined}
              onItemSelect={select}
            />
          ))}
        </ul>
      )}
      {ruler}
      <ListStatus {...noticeFor(view, text)} />
    </Card>
  );
});
