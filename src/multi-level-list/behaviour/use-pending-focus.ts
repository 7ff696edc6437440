import { useImperativeHandle, type Ref } from 'react';
import type { Collection } from '../../collection/use-collection.ts';
import { useBrowserLayoutEffect } from '../../core/use-browser-layout-effect.ts';
import { useLatest } from '../../core/use-latest.ts';
import { ancestorIds, itemWithId } from '../model/find.ts';
import type { FocusRequest } from '../state/reducer.ts';
import type { MultiLevelListHandle } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import type { Opening } from './opening.ts';
import type { Renaming } from './renaming.ts';

/** Carries out each request for focus, once the list shows the changes that came before it. */
export function usePendingFocus(
  state: Pick<TreeState, 'items' | 'rows' | 'pendingFocus' | 'dispatch' | 'afterCommits'>,
  collection: Pick<Collection, 'moveTo' | 'show' | 'focusedId'>,
  setOpen: Opening['setOpen'],
  startRenaming: Renaming['start'],
): void {
  const { items, rows, pendingFocus, dispatch, afterCommits } = state;

  const openAncestors = (request: FocusRequest): void => {
    const { id, action } = request;
    if (itemWithId(items, id)) setOpen([...ancestorIds(items, [id])], true, 'after-render');
    dispatch({ type: 'focus-handled', request, followUp: { id, action } });
  };

  const goToRow = (request: FocusRequest): void => {
    const { id, action, onlyFrom } = request;
    dispatch({ type: 'focus-handled', request });
    const index = rows.indexOf(id);
    const hasGoneOn = onlyFrom !== undefined && collection.focusedId() !== onlyFrom;
    if (index < 0 || hasGoneOn) return;
    if (action === 'scroll') collection.show(index);
    else collection.moveTo(index);
    if (action === 'rename') startRenaming(rows.itemAt(index));
  };

  const handle = useLatest((request: FocusRequest) =>
    request.opensAncestors ? openAncestors(request) : goToRow(request),
  );
  const [next] = pendingFocus;
  useBrowserLayoutEffect(() => {
    if (!next) return;
    let isWanted = true;
    afterCommits(() => {
      if (isWanted) handle.current(next);
    });
    return () => {
      isWanted = false;
    };
  }, [next, afterCommits, handle]);
}

export function useHandle(
  ref: Ref<MultiLevelListHandle> | undefined,
  { dispatch }: Pick<TreeState, 'dispatch'>,
): void {
  useImperativeHandle(ref, () => {
    const reveal = (id: string, action: FocusRequest['action']): void =>
      dispatch({ type: 'focus-requested', request: { id, action, opensAncestors: true } });
    return {
      focusItem: (id) => reveal(id, 'focus'),
      scrollToItem: (id) => reveal(id, 'scroll'),
      renameItem: (id) => reveal(id, 'rename'),
    };
  }, [dispatch]);
}
