import type { ReactElement } from 'react';
import { actionsFor } from './menu.ts';
import type { Drop } from './model/drop.ts';
import { isMovable } from './moving.ts';
import type { TreeParts } from './parts.ts';
import { pointerProps } from './pointer.ts';
import { nameFieldFor } from './renaming.ts';
import { rowState } from './row-state.ts';
import { TreeItem } from './TreeItem.tsx';

/** The element with the role `tree`, and the rows that are drawn. */
export function TreeList({ parts, drop }: { parts: TreeParts; drop?: Drop }): ReactElement {
  const { props, text, tree, selection, collection, loader, activity } = parts;
  const notes = { loading: text.rowLoading, failed: text.rowFailed };
  const hasMenus =
    activity.kind !== 'moving' && (props.canRename || props.canMove || props.itemActions);
  return (
    <div
      {...collection.listProps}
      {...pointerProps(parts)}
      role="tree"
      aria-label={props['aria-label']}
      aria-labelledby={props['aria-labelledby']}
      aria-multiselectable={['multiple', 'checkbox'].includes(selection.mode) || undefined}
    >
      {collection.drawn.map(({ index, place }) => {
        const row = tree.rows.rowAt(index);
        const { item } = row;
        const load = loader.statusOf(item);
        const isRenamed = activity.kind === 'renaming' && activity.id === item.id;
        const hasMenu = hasMenus && actionsFor(parts, item).length > 0;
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
            isLoading={load === 'loading'}
            isMovable={isMovable(parts, item)}
            href={props.itemHref?.(item)}
            note={load && notes[load]}
            menuLabel={hasMenu ? text.actions(item) : undefined}
            isMenuOpen={activity.kind === 'browsing' && activity.menu?.id === item.id}
            nameField={isRenamed ? nameFieldFor(parts, item, activity.refusal) : undefined}
            query={tree.query}
            renderItem={props.renderItem}
          />
        );
      })}
    </div>
  );
}
