// Runs inside Storybook's preview, and holds its story back until the session is ready for it.
import type { EndState } from '../contract/view-states.ts';
import { recordActivity, takeLog, textOf, watchSpies } from '../page/activity.ts';
import { removePageEnds } from '../page/input.ts';
import { restartValues } from '../page/repeatable.ts';
import { runAxe, type AxeProblem, type AxeRequest } from '../page/run-axe.ts';
import { settle } from '../page/settle.ts';
import { ignoreEarlierTimers } from '../page/timers.ts';
import { CHANNEL, MODE_GLOBALS, assertionCount, previewOf, tell } from './internals.ts';
import type { Channel, Globals, StoryContext } from './internals.ts';
import { storyEnd, type StoryEnd } from './story-end.ts';
import { viewportOf } from './viewport.ts';

/** What a story declares. */
export interface StoryFacts {
  viewport: ReturnType<typeof viewportOf>;
  hasPlay: boolean;
  endsIn?: EndState;
  axe: 'on' | 'todo' | 'off';
  /** `parameters.workshop`, as it was written. */
  settings?: unknown;
}

export type Played = StoryEnd & { assertions: number };

const prepared = Promise.withResolvers<StoryFacts | { error: string }>();
const released = Promise.withResolvers<undefined>();
let connection: { channel: Channel; firstEnd: Promise<StoryEnd> } | undefined;
let context: StoryContext | undefined;
let initialGlobals: Globals = {};
const firstGlobals: Globals = JSON.parse(
  new URLSearchParams(location.search).get(MODE_GLOBALS) ?? '{}',
);

function connected(): NonNullable<typeof connection> {
  if (!connection) throw new Error('The Storybook preview did not load.');
  return connection;
}

function withDefaults(globals: Globals): Globals {
  // The tool runs axe itself, so the addon need not.
  const all = { ...initialGlobals, ...globals, a11y: { manual: true } };
  // Storybook drops a global that the preview does not declare, though a decorator may read it.
  const { allowedGlobalNames } = previewOf(window).storyStoreValue.userGlobals;
  for (const name of Object.keys(all)) allowedGlobalNames.add(name);
  return all;
}

function holdStory(): void {
  const { currentRender, storyStoreValue } = previewOf(window);
  const story = currentRender?.story;
  if (!story || context) return;
  initialGlobals = storyStoreValue.userGlobals.get();
  storyStoreValue.userGlobals.update(withDefaults(firstGlobals));

  const { applyLoaders } = story;
  story.applyLoaders = async (current) => {
    context = current;
    const { a11y = {}, viewport, workshop, endsIn } = current.parameters;
    const isManual = a11y.manual || story.storyGlobals?.a11y?.manual;
    const isOff = a11y.disable || a11y.test === 'off' || isManual;
    prepared.resolve({
      viewport: viewportOf(viewport, current.globals.viewport),
      hasPlay: story.playFunction !== undefined,
      endsIn,
      axe: isOff ? 'off' : a11y.test === 'todo' ? 'todo' : 'on',
      settings: workshop,
    });
    await released.promise;
    const loaded = await applyLoaders(current);
    watchSpies(current.args);
    return loaded;
  };
}

function connect(channel?: Channel): void {
  if (!channel || channel === connection?.channel) return;
  connection = { channel, firstEnd: storyEnd(channel) };
  channel.on('storyPrepared', holdStory);
  channel.on('storybook/actions/action-event', ({ data }: { data: { name: string } }) =>
    recordActivity('action', [data.name]),
  );
  void connection.firstEnd.then((end) => {
    if (context || end.status === 'passed') return;
    // Storybook only logs why a stories file did not load.
    const cause = takeLog().findLast(({ level }) => level !== 'warn')?.text ?? '';
    prepared.resolve({ error: end.error.includes(cause) ? end.error : `${end.error} ${cause}` });
  });
}

export function watchPreview(): void {
  const get = (): Channel | undefined => connection?.channel;
  Object.defineProperty(window, CHANNEL, { configurable: true, get, set: connect });
  addEventListener('error', ({ error, filename }) => {
    if (!error || previewOf(window) || filename === location.href) return;
    prepared.resolve({ error: `The preview did not load. ${textOf(error)}` });
  });
}

/** Waits until the story is about to be drawn, or has failed before that. */
export const prepare = (): Promise<StoryFacts | { error: string }> => prepared.promise;

async function played(end: Promise<StoryEnd>, start: () => unknown): Promise<Played> {
  const earlier = assertionCount();
  restartValues();
  ignoreEarlierTimers();
  start();
  return { ...(await end), assertions: assertionCount() - earlier };
}

export async function play(): Promise<Played> {
  // Firefox makes a call again by itself, in the page that a reload brings.
  await prepared.promise;
  return played(connected().firstEnd, () => released.resolve(undefined));
}

/** Mounts the story again and plays it, with the globals that it was opened with. */
export async function replay(): Promise<Played> {
  const { channel } = connected();
  removePageEnds();
  scrollTo(0, 0);
  previewOf(window).storyStoreValue.userGlobals.update(withDefaults(firstGlobals));
  return played(storyEnd(channel), () => tell(channel, 'forceRemount', { storyId: context?.id }));
}

/** As the toolbar does: the story is drawn again, and not played again. */
export async function setGlobals(globals: Globals): Promise<void> {
  const current = previewOf(window).storyStoreValue.userGlobals.get();
  const cleared = Object.fromEntries(Object.keys(current).map((name) => [name, undefined]));
  await tell(connected().channel, 'updateGlobals', {
    globals: { ...cleared, ...withDefaults(globals) },
  });
}

export async function axe(request: AxeRequest): Promise<AxeProblem[]> {
  if (!context) return runAxe(null, request);
  const store = previewOf(window).storyStoreValue;
  const { meta } = await store.loadCSFFileByStoryId(context.id);
  // Storybook replaces arrays, so a story's own rules would drop the project's.
  const configs = [store.projectAnnotations, meta, context].flatMap(
    ({ parameters }) => parameters?.a11y?.config ?? [],
  );
  const { options = {}, context: scope, element } = context.parameters.a11y ?? {};
  return runAxe({ configs, options, context: scope ?? element }, request);
}

/** The lines of the story's key table. Another team's `keys` parameter may be something else. */
export function documentedKeys(): { press: string; does: string; story: string }[] {
  const table = context?.parameters.keys;
  const isTable = Array.isArray(table) && table.every((row) => typeof row?.check === 'function');
  return isTable ? table.map(({ press, does, story }) => ({ press, does, story })) : [];
}

async function failureOf(work: () => unknown): Promise<string | null> {
  try {
    await work();
    return null;
  } catch (error) {
    return textOf(error);
  }
}

/** Null once the row's element has focus, or else why it has not. */
export function focusKeyRow(index: number): Promise<string | null> {
  return failureOf(() => {
    context?.parameters.keys?.[index]?.from(context).focus();
    return settle();
  });
}

/** Null if the row's check passes, or else why it fails. */
export function checkKeyRow(index: number): Promise<string | null> {
  return failureOf(() => context?.parameters.keys?.[index]?.check(context));
}
