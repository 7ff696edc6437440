// Answers the panel, and keeps the results for as long as the dev server runs.
import { setTimeout as sleep } from 'node:timers/promises';
import { helpOfRulesIn } from '../../check/report/help.ts';
import type { ReportedStory } from '../../node.ts';
import {
  TO_PANEL,
  TO_SERVER,
  type Activity,
  type News,
  type Result,
  type Scope,
} from '../protocol.ts';
import { Checker, type CheckerSettings } from './checker.ts';
import type { Saved } from './saves.ts';
import { listStories, storyIdsFor } from './story-ids.ts';

export interface ServerChannel {
  on(event: string, listener: (detail: unknown) => void): void;
  emit(event: string, detail: unknown): void;
}

interface Run {
  scope: Scope;
  storyId: string;
  startedAt: number;
  /** The stories that it has checked, and that no save has changed since. */
  checked: Set<string>;
  stopping: AbortController;
}

const SCOPES: Scope[] = ['story', 'component', 'all'];
/** An editor may write a file twice, or several at once, and the builder must hear of it first. */
const AFTER_SAVE_MS = 100;

export function servePanel(
  channel: ServerChannel,
  settings: CheckerSettings,
): { onSave(saved: Saved): void } {
  const checker = new Checker(settings);
  const results = new Map<string, Result>();
  /** The stories that Check on save has asked for. */
  const waiting = new Set<string>();
  let activity: Activity = { state: 'idle' };
  let current: Run | undefined;
  let savedAt = -Infinity;

  const tell = (news: News): void => channel.emit(TO_PANEL, JSON.stringify(news));
  const tellAll = (): void => tell({ type: 'all', results: [...results.values()], activity });

  function setActivity(next: Activity): void {
    activity = next;
    tell({ type: 'activity', activity });
  }

  async function carryOut({
    scope,
    storyId,
    startedAt,
    checked,
    stopping: { signal },
  }: Run): Promise<Activity> {
    await sleep(Math.max(0, savedAt + AFTER_SAVE_MS - performance.now()), undefined, { signal });
    const stories = await listStories(settings.storybook, signal);
    const { ids, subject } = storyIdsFor(stories, scope, storyId);
    const left = ids.filter((id) => !checked.has(id));
    const total = ids.length;
    let done = total - left.length;
    const onStory = (story: ReportedStory): void => {
      const result = { story, rules: helpOfRulesIn([story]), isOutdated: false };
      results.set(story.id, result);
      checked.add(story.id);
      done += 1;
      tell({ type: 'result', result });
      setActivity({ state: 'running', subject, done, total });
    };
    signal.throwIfAborted();
    setActivity({ state: 'running', subject, done, total });
    if (left.length > 0) await checker.check(left, onStory, signal);
    const failed = ids.filter((id) => results.get(id)?.story.status === 'failed').length;
    const seconds = (performance.now() - startedAt) / 1000;
    return { state: 'ended', subject, done, total, failed, seconds };
  }

  async function start(plan: Omit<Run, 'stopping'>): Promise<void> {
    current?.stopping.abort();
    const run = { ...plan, stopping: new AbortController() };
    current = run;
    const end = await carryOut(run).catch((error: Error): Activity => ({
      state: 'broken',
      message: error.message,
    }));
    if (current !== run) return;
    current = undefined;
    setActivity(end);
    startWaiting();
  }

  function startAfresh(scope: Scope, storyId: string): void {
    setActivity({ state: 'running', done: 0, total: 0 });
    void start({ scope, storyId, startedAt: performance.now(), checked: new Set() });
  }

  function startWaiting(): void {
    for (const storyId of waiting) {
      if (current) return;
      waiting.delete(storyId);
      if (results.get(storyId)?.isOutdated ?? true) startAfresh('story', storyId);
    }
  }

  function stop(): void {
    waiting.clear();
    current?.stopping.abort();
    current = undefined;
    if (activity.state === 'running') setActivity({ ...activity, state: 'stopped' });
  }

  channel.on(TO_SERVER, (request) => {
    const { type, scope: asked, storyId }: Record<string, unknown> = Object(request);
    const scope = SCOPES.find((each) => each === asked);
    if (type === 'sync') tellAll();
    if (type === 'stop') stop();
    if (typeof storyId !== 'string') return;
    if (type === 'run' && scope) startAfresh(scope, storyId);
    if (type === 'refresh') {
      waiting.add(storyId);
      startWaiting();
    }
  });

  // A story that has been renamed or deleted takes its result with it.
  channel.on('storyIndexInvalidated', async () => {
    // While a stories file is broken there is no index, and Storybook says so itself.
    const stories = await listStories(settings.storybook).catch(() => null);
    if (!stories) return;
    const listed = new Set(stories.map(({ id }) => id));
    const gone = [...results.keys()].filter((id) => !listed.has(id));
    for (const id of gone) results.delete(id);
    if (gone.length > 0) tellAll();
  });

  function onSave(hasReached: Saved): void {
    savedAt = performance.now();
    const reached = [...results.values()].filter(({ story }) => hasReached(story.file ?? ''));
    for (const result of reached) {
      results.set(result.story.id, { ...result, isOutdated: true });
      current?.checked.delete(result.story.id);
    }
    tell({ type: 'saved', outdated: reached.map(({ story }) => story.id) });
    // The builder updates the pages that are being checked too, so what they show proves nothing.
    if (current) void start(current);
  }
  return { onSave };
}
