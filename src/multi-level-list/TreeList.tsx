import type { ReactElement } from 'react';
import { rowOf } from './activity.ts';
import { treeKeys } from './keys.ts';
import { actionsFor } from './menu.ts';
import type { Drop } from './model/drop.ts';
import { isMovable } from './moving.ts';
import { NameField } from './NameField.tsx';
import type { TreeParts } from './parts.ts';
import { pointerProps } from './pointer.ts';
import { rowState } from './row-state.ts';
import { TreeItem } from './TreeItem.tsx';

/** The element with the role `tree`, and the rows that are drawn. */
export function TreeList({ parts, drop }: { parts: TreeParts; drop?: Drop }): ReactElement {
  const { props, text, rows, selection, collection, loader, activity } = parts;
  const { itemHref } = props;
  return (
    <div
      {...collection.listProps(treeKeys(parts))}
      {...pointerProps(parts)}
      role="tree"
      aria-label={props['aria-label']}
      aria-labelledby={props['aria-labelledby']}
      aria-multiselectable={['multiple', 'checkbox'].includes(selection.mode) || undefined}
    >
      {collection.drawn.map(({ index, place }) => {
        const row = rows.rowAt(index);
        const { item } = row;
        const load = loader.statusOf(item);
        const isActive = item.id === rowOf(activity);
        const isRenamed = isActive && activity.kind === 'renaming';
        const hasMenu = activity.kind !== 'moving' && actionsFor(parts, item).length > 0;
        return (
          <TreeItem
            key={item.id}
            {...row}
            {...place}
            state={rowState(parts, row, drop)}
            isSelected={selection.isSelected(item.id)}
            check={selection.checkAt(index)}
            isDisabled={parts.isDisabled(item)}
            isCurrent={item.id === props.currentId}
            isClipped={props.height !== undefined}
            load={load}
            isMovable={isMovable(parts, item)}
            href={itemHref?.(item)}
            note={load && (load === 'failed' ? text.rowFailed : text.rowLoading)}
            menuLabel={hasMenu ? text.actions(item) : undefined}
            isMenuOpen={isActive && activity.kind === 'browsing'}
            nameField={
              isRenamed ? (
                <NameField parts={parts} item={item} refusal={activity.refusal} />
              ) : undefined
            }
            query={parts.query}
            renderItem={props.renderItem}
          />
        );
      })}
    </div>
  );
}
