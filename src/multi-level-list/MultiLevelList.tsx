'use client';

import { forwardRef, useImperativeHandle } from 'react';
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import { ListStatus } from '../collection/ListStatus.tsx';
import { TAB_STOP } from '../collection/row-element.ts';
import { Card } from '../core/Card.tsx';
import { classNames } from '../core/root-props.ts';
import { BROWSING } from './activity.ts';
import { canGoOn } from './can-go-on.ts';
import { handleFor } from './handle.ts';
import { noticeFor } from './messages.ts';
import { itemWithId } from './model/find.ts';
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
    const { view, text, activity, latest } = parts;
    if (!canGoOn(parts)) parts.setActivity(BROWSING);
    useImperativeHandle(props.handleRef, () => handleFor(latest), [latest]);

    const hasRows = view.state === 'populated';
    const moving = activity.kind === 'moving' ? activity : undefined;
    const target = moving && targetOf(parts, moving);
    const menu = activity.kind === 'browsing' ? activity.menu : undefined;
    const menuItem = menu && itemWithId(parts.items, menu.id);
    const announcement = target
      ? { text: () => describeStep(parts, moving, target) }
      : parts.announcement;
    const state: MultiLevelListState =
      hasRows && activity.kind !== 'browsing' ? activity.kind : view.state;

    return (
      <Card
        {...rootPropsOf(props)}
        // The tree carries the name and holds focus. With no tree, the card does.
        {...(hasRows
          ? { 'aria-label': undefined, 'aria-labelledby': undefined }
          : { tabIndex: -1 })}
        ref={ref}
        focusFallback={menuItem ? `.cw-tree-menu ${TAB_STOP}` : TAB_STOP}
        className={classNames('cw-list-card cw-tree', props.className)}
        data-state={state}
        data-dragging={moving?.by === 'drag' ? '' : undefined}
      >
        {hasRows && <TreeList parts={parts} drop={target?.drop} />}
        {parts.collection.ruler}
        <ListStatus {...noticeFor(view, props.filter ?? '', announcement, text)} />
        {target && moving.by === 'steps' && (
          <MoveBar parts={parts} moving={moving} target={target} />
        )}
        {menuItem && <RowMenu key={menu.id} parts={parts} menu={menu} item={menuItem} />}
      </Card>
    );
  },
) as Generic;
