import { findItems } from '../model/find.ts';
import type { Item, List } from '../model/items.ts';
import { findProblem } from '../model/parent-index.ts';

export type LoadStatus = 'loading' | 'failed';

export interface Load {
  id: string;
  status: LoadStatus;
  /** It has been closed since, or was opened only under a filter, which leaves the list alone. */
  staysClosed: boolean;
}

/** An array, since each of thousands of replies copies it, and a Map is slow to copy. */
export type Loads = readonly Load[];

export function loadOf(loads: Loads, item: Item): Load | undefined {
  return item.state === 'UNLOADED' ? loads.find(({ id }) => id === item.id) : undefined;
}

export function withRequested(loads: Loads, ids: readonly string[], isFiltered: boolean): Loads {
  const byId = new Map(loads.map((load) => [load.id, load]));
  for (const id of ids) {
    const earlier = byId.get(id);
    const opens = earlier?.status === 'loading' && !earlier.staysClosed;
    byId.set(id, { id, status: 'loading', staysClosed: isFiltered && !opens });
  }
  return [...byId.values()];
}

export function withFailed(loads: Loads, id: string): Loads {
  return loads.map((load) => (load.id === id ? { ...load, status: 'failed' } : load));
}

export function withClosed(loads: Loads, id: string): Loads {
  return loads.map((load) => (load.id === id ? { ...load, staysClosed: true } : load));
}

/** Those of these ids whose items have gone, or are no longer unloaded. */
export function staleIds(items: List, ids: readonly string[]): string[] {
  if (ids.length === 0 || findProblem(items)) return [];
  const stale = new Set(ids);
  for (const { id, state } of findItems(items, new Set(ids))) {
    if (state === 'UNLOADED') stale.delete(id);
  }
  return [...stale];
}
