import { useMemo, type ReactElement } from 'react';
import type { Behaviours } from '../behaviour/use-behaviours.ts';
import type { MultiLevelListMessages } from '../messages.ts';
import { readChecks } from '../model/checks.ts';
import type { Item } from '../model/items.ts';
import { loadOf, type LoadStatus } from '../state/loads.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import { NameField } from './NameField.tsx';
import { activityState, itemState } from './row-state.ts';
import { TreeItem } from './TreeItem.tsx';

interface TreeListProps {
  state: Pick<
    TreeState,
    'rows' | 'query' | 'activity' | 'loads' | 'permissions' | 'selectionMode' | 'selectedIds'
  >;
  behaviours: Pick<Behaviours, 'drawn' | 'listProps' | 'renaming' | 'move'>;
  props: Pick<
    MultiLevelListProps,
    'aria-label' | 'aria-labelledby' | 'currentId' | 'height' | 'itemHref' | 'renderItem'
  >;
  text: MultiLevelListMessages;
}

/** The element with the role `tree`, and the rows that are drawn. */
export function TreeList({ state, behaviours, props, text }: TreeListProps): ReactElement {
  const { rows, query, activity, loads, permissions, selectionMode, selectedIds } = state;
  const { drawn, listProps, renaming, move } = behaviours;
  const { itemHref } = props;
  const { isDisabled } = permissions;
  const checkOf = useMemo(() => readChecks(selectedIds, isDisabled), [selectedIds, isDisabled]);
  const hasChecks = selectionMode === 'checkbox';
  const hasSelection = selectionMode === 'single' || selectionMode === 'multiple';
  const notes: Record<LoadStatus, string> = { loading: text.rowLoading, failed: text.rowFailed };

  const nameFieldOf = (item: Item): ReactElement | undefined => {
    if (activity.kind !== 'renaming' || activity.id !== item.id) return undefined;
    const label = text.nameLabel(item);
    return (
      <NameField
        key={activity.number}
        item={item}
        label={label}
        edit={activity}
        renaming={renaming}
      />
    );
  };

  return (
    <div
      {...listProps}
      role="tree"
      aria-label={props['aria-label']}
      aria-labelledby={props['aria-labelledby']}
      aria-multiselectable={hasChecks || selectionMode === 'multiple' || undefined}
    >
      {drawn.map(({ index, place }) => {
        const row = rows.rowAt(index);
        const { item } = row;
        const load = loadOf(loads, item)?.status;
        const isRowDisabled = isDisabled(item);
        return (
          <TreeItem
            key={item.id}
            {...row}
            {...place}
            // What is being done to a row comes before what it is.
            state={
              activityState(activity, item.id, move?.target.drop) ??
              itemState(row, load, isRowDisabled)
            }
            isSelected={hasSelection ? selectedIds.has(item.id) : undefined}
            check={hasChecks ? checkOf(rows.trailAt(index)) : undefined}
            isDisabled={isRowDisabled}
            isCurrent={item.id === props.currentId}
            isClipped={props.height !== undefined}
            load={load}
            isMovable={permissions.isMovable(item)}
            href={itemHref?.(item)}
            note={load && notes[load]}
            menuLabel={!move && permissions.hasMenu(item) ? text.actions(item) : undefined}
            isMenuOpen={activity.kind === 'menu' && activity.id === item.id}
            nameField={nameFieldOf(item)}
            query={query}
            renderItem={props.renderItem}
          />
        );
      })}
    </div>
  );
}
