// What the panel and the sidebar show.
import type { Activity, News, Result } from '../protocol.ts';

export type Source =
  | { kind: 'loading' }
  | { kind: 'dev-server'; activity: Activity; saves: number }
  /** A built Storybook, with a report beside it. */
  | { kind: 'report' }
  | { kind: 'no-report'; problem?: string };

export interface PanelState {
  source: Source;
  results: ReadonlyMap<string, Result>;
  runsOnSave: boolean;
}

export interface Store {
  get(): PanelState;
  update(change: Partial<PanelState>): void;
  subscribe(listener: () => void): () => void;
}

export function createStore(): Store {
  let state: PanelState = { source: { kind: 'loading' }, results: new Map(), runsOnSave: false };
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    update(change) {
      state = { ...state, ...change };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export const byId = (results: Result[]): Map<string, Result> =>
  new Map(results.map((result) => [result.story.id, result]));

export function afterNews({ source, results }: PanelState, news: News): Partial<PanelState> {
  if (news.type === 'all') {
    const saves = source.kind === 'dev-server' ? source.saves : 0;
    return {
      source: { kind: 'dev-server', activity: news.activity, saves },
      results: byId(news.results),
    };
  }
  if (source.kind !== 'dev-server') return {};
  switch (news.type) {
    case 'activity':
      return { source: { ...source, activity: news.activity } };
    case 'result':
      return { results: new Map(results).set(news.result.story.id, news.result) };
    case 'saved': {
      const outdated = new Set(news.outdated);
      const marked = [...results.values()].map((result) =>
        outdated.has(result.story.id) ? { ...result, isOutdated: true } : result,
      );
      return { source: { ...source, saves: source.saves + 1 }, results: byId(marked) };
    }
  }
}
