'use client';

import { forwardRef, useImperativeHandle } from 'react';
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import { ListStatus } from '../collection/ListStatus.tsx';
import { TAB_STOP } from '../collection/row-element.ts';
import { Card } from '../core/Card.tsx';
import { classNames } from '../core/root-props.ts';
import { handleFor } from './handle.ts';
import { actionsFor } from './menu.ts';
import { noticeFor } from './messages.ts';
import { findItem } from './model/find.ts';
import { MoveBar } from './MoveBar.tsx';
import { describeStep, targetOf } from './moving.ts';
import { rootPropsOf, type MultiLevelListProps } from './props.ts';
import { RowMenu } from './RowMenu.tsx';
import { TreeList } from './TreeList.tsx';
import { useTreeParts } from './use-tree-parts.ts';
import type { TreeView } from './use-tree-view.ts';

export type MultiLevelListState = TreeView['state'] | 'renaming' | 'moving';

/** `forwardRef` cannot keep a type parameter, and nothing inside reads an item's data. */
interface Generic extends Omit<ForwardRefExoticComponent<MultiLevelListProps>, never> {
  <T = unknown>(props: MultiLevelListProps<T> & RefAttributes<HTMLDivElement>): ReactElement;
}

/**
 * A tree of items that open and close, with selection, links, lazy loading, a filter, renaming and
 * moving. Given a `height`, it stays quick with up to 500,000 items.
 */
export const MultiLevelList = forwardRef<HTMLDivElement, MultiLevelListProps>(
  function MultiLevelList(props, ref): ReactElement {
    const parts = useTreeParts(props);
    const { tree, list, text, activity, latest } = parts;
    const { view } = tree;
    useImperativeHandle(props.handleRef, () => handleFor(latest), [latest]);

    const hasRows = view.state === 'populated';
    const moving = activity.kind === 'moving' ? activity : undefined;
    const target = moving && targetOf(parts, moving);
    const menu = activity.kind === 'browsing' ? activity.menu : undefined;
    const menuItem = menu && hasRows && findItem(list.items, menu.id)?.item;
    const announcement = moving
      ? { text: () => describeStep(parts, moving, target) }
      : list.announcement;
    const state: MultiLevelListState =
      hasRows && activity.kind !== 'browsing' ? activity.kind : view.state;

    const { 'aria-label': label, 'aria-labelledby': labelledBy, ...root } = rootPropsOf(props);
    return (
      <Card
        {...root}
        // With no tree to carry the name or hold focus, the card does.
        {...(!hasRows && { 'aria-label': label, 'aria-labelledby': labelledBy, tabIndex: -1 })}
        ref={ref}
        focusFallback={TAB_STOP}
        className={classNames('cw-list-card cw-tree', root.className)}
        data-state={state}
        data-dragging={moving?.by.kind === 'drag' ? '' : undefined}
      >
        {hasRows && <TreeList parts={parts} drop={target?.drop} />}
        {parts.collection.ruler}
        <ListStatus {...noticeFor(view, props.filter ?? '', announcement, text)} />
        {moving?.by.kind === 'steps' && <MoveBar parts={parts} moving={moving} target={target} />}
        {menu && menuItem && actionsFor(parts, menuItem).length > 0 && (
          <RowMenu key={menu.id} parts={parts} menu={menu} item={menuItem} />
        )}
      </Card>
    );
  },
) as Generic;
