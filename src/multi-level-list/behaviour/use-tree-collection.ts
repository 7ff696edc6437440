import { useCallback } from 'react';
import { findRow } from '../../collection/rows.ts';
import { useCollection, type Collection } from '../../collection/use-collection.ts';
import { activeRowId } from '../state/activity.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';

/** The tree's focus and window. Tab first enters at a selected row, or else at the current one. */
export function useTreeCollection(
  state: Pick<TreeState, 'rows' | 'query' | 'activity' | 'selectedIds'>,
  { height, currentId }: Pick<MultiLevelListProps, 'height' | 'currentId'>,
): Collection {
  const { rows, query, activity, selectedIds } = state;
  const findFirstSelected = useCallback(() => {
    if (selectedIds.size > 0) {
      const first = findRow(rows, (index) => selectedIds.has(rows.idAt(index)));
      if (first >= 0) return first;
    }
    return currentId === undefined ? -1 : rows.indexOf(currentId);
  }, [rows, selectedIds, currentId]);
  return useCollection({ rows, height, findFirstSelected, keptId: activeRowId(activity), query });
}
