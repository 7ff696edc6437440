'use client';

import { forwardRef } from 'react';
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import { ListStatus } from '../../collection/ListStatus.tsx';
import { TAB_STOP } from '../../collection/row-element.ts';
import { Card } from '../../core/Card.tsx';
import { withDefaults } from '../../core/messages.ts';
import { Notice } from '../../core/Notice.tsx';
import { classNames } from '../../core/root-props.ts';
import { useBehaviours } from '../behaviour/use-behaviours.ts';
import { MESSAGES } from '../messages.ts';
import { itemWithId } from '../model/find.ts';
import type { MultiLevelListProps, MultiLevelListState } from '../types.ts';
import { useTreeState } from '../use-tree-state.ts';
import { MoveBar } from './MoveBar.tsx';
import { noticeFor } from './notice.ts';
import { rootPropsOf } from './root-props.ts';
import { RowMenu } from './RowMenu.tsx';
import { TreeList } from './TreeList.tsx';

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
    const text = withDefaults(MESSAGES, props.messages);
    const state = useTreeState(props);
    const behaviours = useBehaviours(state, props, text);
    const { items, view, activity, droppedNames } = state;
    const { ruler, menus, move } = behaviours;

    const hasRows = view.state === 'populated';
    const isEditing = activity.kind === 'renaming' || activity.kind === 'moving';
    const dataState: MultiLevelListState = hasRows && isEditing ? activity.kind : view.state;
    const menu = activity.kind === 'menu' ? activity : undefined;
    const menuItem = menu && itemWithId(items, menu.id);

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
        data-state={dataState}
        data-dragging={move?.by === 'drag' ? '' : undefined}
      >
        {hasRows && <TreeList state={state} behaviours={behaviours} props={props} text={text} />}
        {ruler}
        <ListStatus {...noticeFor(state, move, text)} />
        {droppedNames.length > 0 && (
          <div role="alert" className="cw-tree-dropped-names">
            {droppedNames.map(({ item, name, refusal }, position) => (
              <Notice key={position} tone="danger">
                {text.notRenamed(item, name, refusal)}
              </Notice>
            ))}
          </div>
        )}
        {move?.by === 'steps' && <MoveBar move={move} text={text} />}
        {menuItem && (
          <RowMenu
            key={menu.id}
            item={menuItem}
            offset={menu.offset}
            label={text.actions(menuItem)}
            actions={menus.actionsOf(menuItem)}
            onClose={menus.close}
          />
        )}
      </Card>
    );
  },
) as Generic;
