import { useEffect, useState } from 'react';
import type { ListProblem } from '../../collection/problem.ts';
import { useLatest } from '../../core/use-latest.ts';
import { useUnmount } from '../../core/use-unmount.ts';
import { itemWithId } from '../model/find.ts';
import { asList, idsOf, isPopulatedList } from '../model/items.ts';
import type { Item, List, UnloadedItem } from '../model/items.ts';
import type { UserChange } from '../model/shows-change.ts';
import { loadOf, staleIds } from '../state/loads.ts';
import type { LoadChildren } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import { createRequestPool, type LoadRequest, type SendRequest } from './request-pool.ts';

/** Loads those of these items that are unloaded. */
export type LoadItems = (items: readonly Item[]) => void;

function unloadedItem(items: List, id: string): UnloadedItem | undefined {
  const item = itemWithId(items, id);
  return item?.state === 'UNLOADED' ? item : undefined;
}

/** Asks for children, and puts each reply into the list. */
export function useLoading(
  { items, loads, dispatch, commit }: Pick<TreeState, 'items' | 'loads' | 'dispatch' | 'commit'>,
  loadChildren: LoadChildren | undefined,
  onLoaded: (id: string) => void,
): LoadItems {
  const latest = useLatest({ items, loads, loadChildren, onLoaded });
  const [pool] = useState(createRequestPool);
  useUnmount(pool.clear);

  useEffect(() => {
    const failed = latest.current.loads.filter(({ status }) => status === 'failed');
    const ids = staleIds(items, [...pool.sentIds(), ...failed.map(({ id }) => id)]);
    if (ids.length === 0) return;
    dispatch({ type: 'loads-ended', ids });
    pool.remove(ids);
  }, [items, latest, pool, dispatch]);

  const fail = (item: Item, problem?: ListProblem): void => {
    dispatch({ type: 'load-failed', item, problem });
    pool.remove([item.id]);
  };

  const commitReply = (request: LoadRequest, item: Item, children: List): void => {
    const { id } = item;
    // It outlasts its request, for a slow parent that needs it made again.
    let change: UserChange | undefined;
    commit(
      (now) => {
        if (pool.isCurrent(request)) {
          const staysClosed = loadOf(latest.current.loads, item)?.staysClosed;
          change = { type: 'load', id, children, ...(staysClosed && { closed: true }) };
        }
        return unloadedItem(now, id) && change;
      },
      {
        timing: 'after-render',
        announcement: { kind: 'loaded', item, count: children.length },
        onInvalid: (problem) => fail(item, problem),
        onSettled: (result) => {
          if (pool.isCurrent(request)) {
            dispatch({ type: 'loads-ended', ids: [id] });
            pool.remove([id]);
          }
          if (result === 'shown') latest.current.onLoaded(id);
        },
      },
    );
  };

  const send: SendRequest = (request) => {
    const { items: now, loadChildren: load } = latest.current;
    const item = unloadedItem(now, request.id);
    if (!item) {
      dispatch({ type: 'loads-ended', ids: [request.id] });
      return false;
    }
    const ask = async (): Promise<unknown> => load?.(item, { signal: request.signal });
    const receive = (reply?: unknown): void => {
      if (!pool.isCurrent(request)) return;
      pool.release(request);
      // `applyChange` checks what is in the array.
      if (Array.isArray(reply)) commitReply(request, item, asList(reply));
      else fail(item);
    };
    ask().then(receive, () => receive());
    return true;
  };

  return (wanted) => {
    const unloaded = wanted.filter(({ state }) => state === 'UNLOADED');
    if (!isPopulatedList(unloaded)) return;
    dispatch({ type: 'loads-requested', items: unloaded });
    pool.add(idsOf(unloaded), send);
  };
}
