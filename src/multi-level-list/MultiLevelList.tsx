'use client';

import { forwardRef, useImperativeHandle, useRef, type MouseEvent, type ReactElement } from 'react';
import { ListStatus } from '../collection/ListStatus.tsx';
import { TAB_STOP } from '../collection/row-element.ts';
import { useCollection, type Collection } from '../collection/use-collection.ts';
import { Card } from '../core/Card.tsx';
import { withDefaults } from '../core/messages.ts';
import { classNames } from '../core/root-props.ts';
import { MESSAGES, noticeFor } from './messages.ts';
import type { MultiLevelListProps } from './props.ts';
import { treeActions } from './tree-actions.ts';
import { TreeItem } from './TreeItem.tsx';
import { useLoader } from './use-loader.ts';
import { useSelection } from './use-selection.ts';
import { useTreeItems } from './use-tree-items.ts';
import { useTreeView, type TreeView } from './use-tree-view.ts';

export type MultiLevelListState = TreeView['state'];

const never = (): boolean => false;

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
      onChange,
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
    const list = useTreeItems({ items: itemsProp, defaultItems, onItemsChange, onChange, filter });
    const tree = useTreeView(list, filter);
    const { view, rows, query } = tree;
    const selection = useSelection({
      items: list.items,
      rows,
      mode: selectionMode,
      isDisabled: never,
      selectedIds,
      defaultSelectedIds,
      onSelectedIdsChange,
    });
    const loader = useLoader({ ...list, loadChildren, onLoaded: selection.onLoaded });
    const shown = useRef<Collection>(undefined);
    const showFocused = (): void => shown.current?.show(shown.current.tabStop);
    const { keys, onClick } = treeActions({ tree, loader, selection, showFocused, onItemAction });
    const findFirstSelected = selection.findFirst;
    const collection = useCollection({ rows, height, findFirstSelected, keys, query });
    useImperativeHandle(shown, () => collection);
    const notice = noticeFor(view, filter, list.announcement, text);

    const name = { 'aria-label': label, 'aria-labelledby': labelledBy };
    const treeProps = {
      ...collection.listProps,
      ...name,
      onClick: (event: MouseEvent) => onClick(event, collection.indexOf),
    };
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
            {collection.drawn.map(({ index, place }) => {
              const { id } = place;
              return (
                <TreeItem
                  key={id}
                  {...rows.rowAt(index)}
                  {...place}
                  isSelected={selection.isSelected(id)}
                  isClipped={height !== undefined}
                  load={loader.statusOf(id)?.kind}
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
