import type { ListProblem } from '../collection/problem.ts';
import { findItems, itemWithId } from './model/find.ts';
import type { Item, List, UnloadedItem } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import type { TreeParts } from './parts.ts';

/** Of the rows that open together, this many are asked for at a time. */
const MOST_REQUESTS = 6;

export type LoadChildren<T = unknown> = (
  item: UnloadedItem<T>,
  options: { signal: AbortSignal },
) => Promise<readonly Item<T>[]>;

export type LoadStatus = 'loading' | 'failed';

interface Load {
  status: LoadStatus;
  /** It was opened under a filter, which leaves the list's own states alone. */
  staysClosed: boolean;
}

export interface Loader {
  statusOf(item: Item): LoadStatus | undefined;
  load(items: readonly Item[], staysClosed: boolean): void;
  /** Aborts and forgets the loads of items that have gone, or are no longer unloaded. */
  forgetStale(): void;
  abortAll(): void;
}

function unloadedItem(items: List, id: string): UnloadedItem | undefined {
  const item = itemWithId(items, id);
  return item?.state === 'UNLOADED' ? item : undefined;
}

/** Asks for children, and puts each reply into the list. It calls `render` when a status changes. */
export function createLoader(latest: () => TreeParts, render: () => void): Loader {
  const started = new Map<string, Load>();
  const waiting = new Map<string, Load>();
  // An aborted request leaves at once, as a loader that ignores its signal may never answer.
  const requests = new Map<Load, AbortController>();

  const loadOf = (id: string): Load | undefined => waiting.get(id) ?? started.get(id);

  const applyReply = (item: Item, load: Load, reply: unknown): void => {
    const { id } = item;
    const { change, announce } = latest();
    // `applyChange` checks what is in it.
    const children = reply as List;
    const fail = (problem?: ListProblem): undefined => {
      load.status = 'failed';
      announce({
        text: (text) => (problem ? `${text.invalid(problem)} ` : '') + text.failed(item),
        isProblem: problem !== undefined,
      });
    };
    change(
      (items) => {
        if (started.get(id) !== load || !unloadedItem(items, id)) return undefined;
        if (!Array.isArray(reply)) return fail();
        return { type: 'load', id, children, ...(load.staysClosed && { closed: true }) };
      },
      {
        timing: 'after-render',
        announce: (text) => text.loaded(item, children.length),
        onInvalid: fail,
        onSettled: () => {
          if (load.status === 'failed') return;
          if (started.get(id) === load) started.delete(id);
          const { items, selection } = latest();
          if (itemWithId(items, id)?.children) selection.onLoaded(id);
          render();
        },
      },
    );
  };

  const start = (id: string): void => {
    const {
      items,
      props: { loadChildren },
    } = latest();
    const load = waiting.get(id);
    waiting.delete(id);
    const item = unloadedItem(items, id);
    if (!load || !item) return render();

    const request = new AbortController();
    requests.set(load, request);
    started.set(id, load);
    const ask = async (): Promise<unknown> => loadChildren?.(item, { signal: request.signal });
    const receive = (reply?: unknown): void => {
      if (!requests.delete(load)) return;
      applyReply(item, load, reply);
      startWaiting();
    };
    ask().then(receive, () => receive());
  };

  const startWaiting = (): void => {
    for (const id of waiting.keys()) {
      if (requests.size >= MOST_REQUESTS) return;
      start(id);
    }
  };

  const forget = (load: Load, id: string): void => {
    started.delete(id);
    requests.get(load)?.abort();
    requests.delete(load);
  };

  return {
    statusOf: ({ id, state }) => (state === 'UNLOADED' ? loadOf(id)?.status : undefined),
    load: (items, staysClosed) => {
      const unloaded = items.filter(({ state }) => state === 'UNLOADED');
      const [first, second] = unloaded;
      if (!first) return;
      for (const { id } of unloaded) {
        const load = loadOf(id);
        if (load?.status === 'loading') load.staysClosed &&= staysClosed;
        else waiting.set(id, { status: 'loading', staysClosed });
      }
      latest().announce({ text: (text) => text.loading(first) });
      // A row that is opened alone is wanted now, however many others are waiting.
      if (!second) start(first.id);
      startWaiting();
    },
    forgetStale: () => {
      const { items, announce } = latest();
      if (started.size === 0 || findProblem(items)) return;
      const stale = new Map(started);
      for (const { id, state } of findItems(items, new Set(stale.keys()))) {
        if (state === 'UNLOADED') stale.delete(id);
      }
      stale.forEach((load, id) => {
        if (requests.has(load) || load.status === 'failed') {
          announce(undefined);
          render();
        }
        forget(load, id);
      });
      startWaiting();
    },
    abortAll: () => {
      waiting.clear();
      started.forEach(forget);
    },
  };
}
