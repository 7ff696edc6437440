import { useEffect, useRef, useState } from 'react';
import { useLatest } from '../core/use-latest.ts';
import { changeAll } from './model/edit.ts';
import { childrenOf, isPopulatedList } from './model/items.ts';
import type { Item, List, UnloadedItem } from './model/items.ts';
import { findProblem } from './model/validate.ts';
import { walk } from './model/walk.ts';

export type LoadChildren = (
  item: UnloadedItem,
  options: { signal: AbortSignal },
) => Promise<readonly Item[]>;

export type LoadEvent =
  { kind: 'loading' | 'failed'; item: Item } | { kind: 'loaded'; item: Item; count: number };

export interface LazyChildren {
  /** The latest thing that happened to each item that has been asked for. */
  events: ReadonlyMap<string, LoadEvent>;
  latest: LoadEvent | undefined;
  load(item: UnloadedItem): void;
}

type Replies = Map<string, readonly Item[]>;

function withReplies(items: List, replies: Replies): List {
  return changeAll(items, (item) => {
    const children = replies.get(item.id);
    if (item.state !== 'UNLOADED' || !children) return item;
    return isPopulatedList(children)
      ? { ...item, state: 'OPEN', children }
      : { ...item, state: 'EMPTY' };
  });
}

function stillAwaited(items: List, replies: Replies): Replies {
  const awaited: Replies = new Map();
  if (replies.size === 0 || findProblem(items)) return awaited;
  walk<Item>(items, (item) => {
    const children = replies.get(item.id);
    if (children && item.state === 'UNLOADED') awaited.set(item.id, children);
    return childrenOf(item);
  });
  return awaited;
}

/** Loads the children of unloaded items into the list, and tracks how each load is going. */
export function useLazyChildren(
  items: List,
  setItems: (next: List) => void,
  loadChildren: LoadChildren | undefined,
): LazyChildren {
  const [progress, setProgress] = useState<Omit<LazyChildren, 'load'>>({
    events: new Map(),
    latest: undefined,
  });
  const report = (latest: LoadEvent): void =>
    setProgress(({ events }) => ({ events: new Map(events).set(latest.item.id, latest), latest }));

  const requests = useRef(new Map<string, AbortController>());
  useEffect(() => {
    const running = requests.current;
    return () => running.forEach((request) => request.abort());
  }, []);

  // A parent that owns the list may not have passed one reply back before the next arrives,
  // so each is kept, and applied again, until the list shows it.
  const replies = useRef<Replies>(new Map());
  useEffect(() => {
    replies.current = stillAwaited(items, replies.current);
  }, [items]);

  const land = useLatest((id: string, children: readonly Item[]): void => {
    if (findProblem(items)) return;
    replies.current = stillAwaited(items, replies.current.set(id, children));
    if (replies.current.has(id)) setItems(withReplies(items, replies.current));
  });

  const load = async (item: UnloadedItem): Promise<void> => {
    if (requests.current.has(item.id)) return;
    const request = new AbortController();
    requests.current.set(item.id, request);
    report({ kind: 'loading', item });

    const ask = async (): Promise<unknown> => loadChildren?.(item, { signal: request.signal });
    const children = await ask().catch(() => undefined);
    requests.current.delete(item.id);
    if (request.signal.aborted || !Array.isArray(children)) return report({ kind: 'failed', item });
    report({ kind: 'loaded', item, count: children.length });
    land.current(item.id, children);
  };

  return { ...progress, load: (item) => void load(item) };
}
