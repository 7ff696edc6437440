import type { ListProblem } from '../collection/problem.ts';
import { findItem, findItems } from './model/find.ts';
import type { Item, List, UnloadedItem } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import type { TreeItems } from './use-tree-items.ts';

/** Of the rows that open together, this many are asked for at a time. */
const MOST_REQUESTS = 6;

export type LoadChildren<T = unknown> = (
  item: UnloadedItem<T>,
  options: { signal: AbortSignal },
) => Promise<readonly Item<T>[]>;

export type LoadStatus = { kind: 'loading' } | { kind: 'failed'; problem?: ListProblem };

const LOADING: LoadStatus = { kind: 'loading' };

interface Load {
  status: LoadStatus;
  /** It was opened under a filter, which leaves the list's own states alone. */
  staysClosed: boolean;
  /** Until the reply comes. */
  request?: AbortController;
}

export interface LoaderHost extends Pick<TreeItems, 'items' | 'change' | 'announce'> {
  loadChildren: LoadChildren | undefined;
  /** Called once the list shows an item's children. */
  onLoaded(id: string): void;
  /** Called when some status has changed. */
  render(): void;
}

/** Asks for the children of unloaded items, and puts each reply into the list. */
export class Loader {
  private readonly started = new Map<string, Load>();
  private readonly waiting = new Map<string, Load>();
  private requests = 0;

  constructor(private readonly host: { current: LoaderHost }) {}

  statusOf(id: string): LoadStatus | undefined {
    return (this.waiting.get(id) ?? this.started.get(id))?.status;
  }

  load(items: readonly UnloadedItem[], staysClosed: boolean): void {
    const [first] = items;
    if (!first) return;
    for (const { id } of items) {
      const load = this.waiting.get(id) ?? this.started.get(id);
      if (load?.status === LOADING) load.staysClosed &&= staysClosed;
      else this.waiting.set(id, { status: LOADING, staysClosed });
    }
    this.host.current.announce({ text: (text) => text.loading(first) });
    this.host.current.render();
    // A row that is opened alone is wanted now, however many others are waiting.
    if (items.length === 1) this.start(first.id);
    this.startWaiting();
  }

  /** Aborts and forgets the loads of items that have gone, or are no longer unloaded. */
  forgetStale(): void {
    const { items, announce, render } = this.host.current;
    if (this.started.size === 0 || findProblem(items)) return;
    const stale = new Map(this.started);
    for (const { id, state } of findItems(items, new Set(stale.keys()))) {
      if (state === 'UNLOADED') stale.delete(id);
    }
    for (const [id, load] of stale) {
      this.started.delete(id);
      if (!load.request && load.status === LOADING) continue;
      this.release(load)?.abort();
      announce(undefined);
      render();
    }
    this.startWaiting();
  }

  abortAll(): void {
    this.waiting.clear();
    for (const load of this.started.values()) this.release(load)?.abort();
    this.started.clear();
  }

  /** Frees a load's place among the requests, which a loader that ignores its signal never would. */
  private release(load: Load): AbortController | undefined {
    const { request } = load;
    if (request) this.requests--;
    load.request = undefined;
    return request;
  }

  private startWaiting(): void {
    for (const id of this.waiting.keys()) {
      if (this.requests >= MOST_REQUESTS) return;
      this.start(id);
    }
  }

  private start(id: string): void {
    const { items, loadChildren, render } = this.host.current;
    const load = this.waiting.get(id);
    if (!load) return;
    this.waiting.delete(id);
    const item = findProblem(items) ? undefined : findItem(items, id)?.item;
    if (item?.state !== 'UNLOADED') return render();

    const { signal } = (load.request = new AbortController());
    this.requests++;
    this.started.set(id, load);
    const ask = async (): Promise<unknown> => loadChildren?.(item, { signal });
    const receive = (reply?: unknown): void => {
      if (!this.release(load)) return;
      this.applyReply(item, load, reply);
      this.startWaiting();
    };
    ask().then(receive, () => receive());
  }

  private applyReply(item: Item, load: Load, reply: unknown): void {
    const { id } = item;
    const { change, announce, render } = this.host.current;
    // `applyChange` checks what is in it.
    const children = reply as List;
    const fail = (problem?: ListProblem): void => {
      load.status = { kind: 'failed', problem };
      announce({
        text: (text) => (problem ? `${text.invalid(problem)} ` : '') + text.failed(item),
        isProblem: problem !== undefined,
      });
    };
    change(
      (items) => {
        const isWanted = this.started.get(id) === load;
        if (!isWanted || findItem(items, id)?.item.state !== 'UNLOADED') return undefined;
        if (!Array.isArray(reply)) return void fail();
        return { type: 'load', id, children, ...(load.staysClosed && { closed: true }) };
      },
      {
        timing: 'after-render',
        announce: (text) => text.loaded(item, children.length),
        onInvalid: fail,
        onSettled: (isRefused) => {
          if (load.status !== LOADING) return;
          if (!isRefused) this.host.current.onLoaded(id);
          if (this.started.get(id) !== load) return;
          this.started.delete(id);
          render();
        },
      },
    );
  }
}
