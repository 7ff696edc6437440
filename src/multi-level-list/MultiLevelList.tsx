'use client';

import { forwardRef, useState, type ReactElement } from 'react';
import { ListStatus } from '../collection/ListStatus.tsx';
import { TAB_STOP } from '../collection/row-element.ts';
import { useCollection } from '../collection/use-collection.ts';
import { Card } from '../core/Card.tsx';
import { withDefaults } from '../core/messages.ts';
import { classNames } from '../core/root-props.ts';
import { useControllable } from '../core/use-controllable.ts';
import { describeLoad, MESSAGES, noticeFor } from './messages.ts';
import type { MultiLevelListProps } from './props.ts';
import { treeActions } from './tree-actions.ts';
import { TreeItem } from './TreeItem.tsx';
import { useLazyChildren } from './use-lazy-children.ts';
import { useSelection } from './use-selection.ts';
import { useTreeView, type TreeView } from './use-tree-view.ts';

export type MultiLevelListState = TreeView['state'];

/**
 * A tree of items that open and close, with selection, lazy loading and a filter.
 * Given a `height`, it stays quick with up to 500,000 items.
 */
export const MultiLevelList = forwardRef<HTMLDivElement, MultiLevelListProps>(
  function MultiLevelList(
    {
      items: itemsProp,
      defaultItems = [],
      onItemsChange,
      onItemAction,
      selectionMode = 'none',
      selectedIds,
      defaultSelectedIds = [],
      onSelectedIdsChange,
      loadChildren,
      filter = '',
      height,
      renderItem,
      messages,
      className,
      'aria-label': label,
      'aria-labelledby': labelledBy,
      ...root
    },
    ref,
  ): ReactElement {
    const text = withDefaults(MESSAGES, messages);
    const [items, setItems] = useControllable(itemsProp, defaultItems, onItemsChange);
    const [ids, setIds] = useControllable(selectedIds, defaultSelectedIds, (next) =>
      onSelectedIdsChange?.([...next]),
    );

    const tree = useTreeView(items, setItems, filter);
    const { view, rows, query } = tree;
    const lazy = useLazyChildren(items, setItems, loadChildren);
    const selection = useSelection(rows, selectionMode, ids, setIds);
    const { keys, onClick } = treeActions({ tree, lazy, selection, onItemAction });
    const { firstSelected } = selection;
    const collection = useCollection({ rows, height, firstSelected, keys, query });

    // A load is news until the filter changes, which has news of its own.
    const [old, setOld] = useState({ query, load: lazy.latest });
    if (old.query !== query) setOld({ query, load: lazy.latest });
    const notice = noticeFor(view, filter, text);
    if (view.state === 'populated' && lazy.latest && lazy.latest !== old.load) {
      notice.text = describeLoad(lazy.latest, text);
    }

    const name = { 'aria-label': label, 'aria-labelledby': labelledBy };
    const treeProps = { ...collection.listProps, ...name, onClick };
    return (
      <Card
        {...root}
        // With no tree to carry the name or hold focus, the card does.
        {...(view.state !== 'populated' && { ...name, tabIndex: -1 })}
        ref={ref}
        focusFallback={TAB_STOP}
        className={classNames('cw-list-card cw-tree', className)}
        data-state={view.state}
      >
        {view.state === 'populated' && (
          <div
            {...treeProps}
            role="tree"
            aria-multiselectable={selectionMode === 'multiple' || undefined}
          >
            {collection.drawn.map(({ index, placement }) => {
              const id = rows.idAt(index);
              return (
                <TreeItem
                  key={id}
                  {...rows.rowAt(index)}
                  index={index}
                  placement={placement}
                  isTabStop={index === collection.tabStop}
                  isSelected={selection.isSelected(id)}
                  isClipped={height !== undefined}
                  load={lazy.events.get(id)?.kind}
                  loadingText={text.rowLoading}
                  failedText={text.rowFailed}
                  query={query}
                  renderItem={renderItem}
                />
              );
            })}
          </div>
        )}
        {collection.ruler}
        <ListStatus {...notice} />
      </Card>
    );
  },
);
