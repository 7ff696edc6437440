import { useCallback, useInsertionEffect, useRef, useState } from 'react';
import { useCollection } from '../collection/use-collection.ts';
import { withDefaults } from '../core/messages.ts';
import { BROWSING, rowOf, type Activity } from './activity.ts';
import { treeKeys } from './keys.ts';
import { MESSAGES, type Messages } from './messages.ts';
import { findItem } from './model/find.ts';
import type { TreeParts } from './parts.ts';
import type { MultiLevelListProps } from './props.ts';
import { useLoader } from './use-loader.ts';
import { useSelection } from './use-selection.ts';
import { useTreeItems } from './use-tree-items.ts';
import { useTreeView } from './use-tree-view.ts';

const noneDisabled = (): boolean => false;

export function useTreeParts(props: MultiLevelListProps): TreeParts {
  const { filter = '', height, currentId, loadChildren } = props;
  const isDisabled = props.isItemDisabled ?? noneDisabled;
  const list = useTreeItems(props, filter);
  const tree = useTreeView(list, filter);
  const { rows, query } = tree;
  const selection = useSelection(props, list.items, rows, isDisabled);
  const loader = useLoader({ ...list, loadChildren, onLoaded: selection.onLoaded });

  const [activity, setActivity] = useState(BROWSING);
  const keptId = rowOf(activity);
  const canGoOn = (id: string, { kind }: Activity): boolean => {
    const item = tree.view.state === 'invalid' ? undefined : findItem(list.items, id)?.item;
    if (!item || isDisabled(item)) return false;
    // A row that is being moved may be hidden by the search for its new place.
    if (kind === 'moving') return Boolean(props.canMove);
    return rows.indexOf(id) >= 0 && (kind === 'browsing' || Boolean(props.canRename));
  };
  if (keptId !== undefined && !canGoOn(keptId, activity)) setActivity(BROWSING);

  const { findFirst } = selection;
  const findFirstSelected = useCallback(() => {
    const selected = findFirst();
    return selected < 0 && currentId !== undefined ? rows.indexOf(currentId) : selected;
  }, [findFirst, rows, currentId]);

  const committed = useRef<TreeParts>(undefined);
  // Nothing asks before the first render has been committed.
  const latest = useCallback(() => committed.current as TreeParts, []);
  const keys = useCallback(() => treeKeys(latest()), [latest]);
  const collection = useCollection({ rows, height, findFirstSelected, keys, keptId, query });

  const parts: TreeParts = {
    props,
    text: withDefaults<Messages>(MESSAGES, props.messages),
    isDisabled,
    list,
    tree,
    loader,
    selection,
    collection,
    activity,
    setActivity,
    latest,
  };
  useInsertionEffect(() => {
    committed.current = parts;
  });
  return parts;
}
