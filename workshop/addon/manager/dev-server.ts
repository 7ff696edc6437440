import type { API } from 'storybook/internal/manager-api';
import { TO_PANEL, TO_SERVER, type PanelRequest } from '../protocol.ts';
import { followRunsOnSave } from './runs-on-save.ts';
import { afterNews, type Store } from './store.ts';

export const ask = (api: API, request: PanelRequest): void => api.emit(TO_SERVER, request);

/** The story on screen, unless that is a docs page or belongs to a composed Storybook. */
export function currentStoryId(api: API): string | undefined {
  const entry: ReturnType<API['getCurrentStoryData']> | undefined = api.getCurrentStoryData();
  return entry?.type === 'story' && !entry.refId ? entry.id : undefined;
}

/** Keeps the story on screen checked. After a stop or a failure it waits for a save or another story. */
function runOnSave(api: API, store: Store): void {
  let lastAttempt = '';
  let wasRunning = false;
  const runIfDue = (): void => {
    const { source, results, runsOnSave } = store.get();
    if (source.kind !== 'dev-server') return;
    const storyId = currentStoryId(api);
    const { state } = source.activity;
    const attempt = `${source.saves} ${storyId}`;
    if (wasRunning && (state === 'stopped' || state === 'broken')) lastAttempt = attempt;
    wasRunning = state === 'running';
    if (!runsOnSave) lastAttempt = '';
    if (!runsOnSave || !storyId || wasRunning || attempt === lastAttempt) return;
    lastAttempt = attempt;
    if (results.get(storyId)?.isOutdated ?? true) ask(api, { type: 'refresh', storyId });
  };
  store.subscribe(runIfDue);
  api.on('storyPrepared', runIfDue);
}

export function followDevServer(api: API, store: Store): void {
  api.on(TO_PANEL, (news: string) => store.update(afterNews(store.get(), JSON.parse(news))));
  api.on('channelWSDisconnect', () => {
    const activity = {
      state: 'broken',
      message:
        'This page has lost its connection to Storybook’s server. Reload it once that is running.',
    } as const;
    store.update(afterNews(store.get(), { type: 'activity', activity }));
  });
  runOnSave(api, store);
  ask(api, { type: 'sync' });
  followRunsOnSave(store);
}
