import { useCallback, useInsertionEffect, useRef, useState } from 'react';
import { useCollection } from '../collection/use-collection.ts';
import { withDefaults } from '../core/messages.ts';
import { BROWSING, rowOf } from './activity.ts';
import { MESSAGES, type Messages } from './messages.ts';
import type { TreeParts } from './parts.ts';
import type { MultiLevelListProps } from './props.ts';
import { useLoader } from './use-loader.ts';
import { useSelection } from './use-selection.ts';
import { useTreeItems } from './use-tree-items.ts';
import { useTreeView } from './use-tree-view.ts';

const noneDisabled = (): boolean => false;

export function useTreeParts(props: MultiLevelListProps): TreeParts {
  const committed = useRef<TreeParts>(undefined);
  // Nothing asks before the first render has been committed.
  const latest = useCallback(() => committed.current as TreeParts, []);

  const { filter = '', height } = props;
  const isDisabled = props.isItemDisabled ?? noneDisabled;
  const list = useTreeItems(props, filter);
  const tree = useTreeView(list, filter);
  const { rows, query } = tree;
  const selection = useSelection(props, rows, isDisabled, latest);
  const { findFirstSelected } = selection;
  const loader = useLoader(latest, list.items);
  const [activity, setActivity] = useState(BROWSING);
  const keptId = rowOf(activity);
  const collection = useCollection({ rows, height, findFirstSelected, keptId, query });

  const parts: TreeParts = {
    ...list,
    ...tree,
    props,
    text: withDefaults<Messages>(MESSAGES, props.messages),
    isDisabled,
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
