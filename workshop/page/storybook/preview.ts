// Runs inside Storybook's preview, and holds its story back until the session is ready for it.
import { MODE_GLOBALS, type Globals } from '../../contract/globals.ts';
import type { EndState } from '../../contract/view-states.ts';
import {
  recordActivity,
  restartActivity,
  setGuard,
  takeLog,
  textOf,
  watchSpies,
} from '../activity.ts';
import { undoSteady } from '../frame.ts';
import { releaseTimers } from '../held-timers.ts';
import { removePageEnds } from '../input.ts';
import { notePage } from '../leftovers.ts';
import { restartValues } from '../repeatable.ts';
import { settle } from '../settle.ts';
import { signature } from '../signature.ts';
import { expectStorybookTimers, ignoreEarlierTimers } from '../timers.ts';
import { CHANNEL, assertionCount, previewOf, tell } from './internals.ts';
import type { Channel, StoryContext } from './internals.ts';
import { storyEnd, type StoryEnd } from './story-end.ts';
import { viewportOf } from '../../contract/viewport.ts';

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

let prepared = Promise.withResolvers<StoryFacts | { error: string }>();
let released = Promise.withResolvers<undefined>();
let connection: { channel: Channel; firstEnd: Promise<StoryEnd> } | undefined;
let context: StoryContext | undefined;
let initialGlobals: Globals | undefined;
let isPageAsBefore: (() => Promise<boolean>) | undefined;
/** What the story showed each time that it was drawn, before its play. */
let beforePlays: string[] = [];
let skipsPlay = false;
const firstGlobals: Globals = JSON.parse(
  new URLSearchParams(location.search).get(MODE_GLOBALS) ?? '{}',
);

/** A plain page has none. */
export const storyContext = (): StoryContext | undefined => context;

function connected(): NonNullable<typeof connection> {
  if (!connection) throw new Error('The Storybook preview did not load.');
  return connection;
}

function withDefaults(globals: Globals): Globals {
  const { userGlobals } = previewOf(window).storyStoreValue;
  const cleared = Object.fromEntries(
    Object.keys(userGlobals.get()).map((name) => [name, undefined]),
  );
  // The tool runs axe itself, so the addon need not.
  const all = { ...cleared, ...initialGlobals, ...globals, a11y: { manual: true } };
  // Storybook drops a global that the preview does not declare, though a decorator may read it.
  for (const name of Object.keys(all)) userGlobals.allowedGlobalNames.add(name);
  return all;
}

function holdStory(): void {
  const { currentRender, storyStoreValue } = previewOf(window);
  const story = currentRender?.story;
  if (!story || context) return;
  restartActivity();
  initialGlobals ??= storyStoreValue.userGlobals.get();
  storyStoreValue.userGlobals.update(withDefaults(firstGlobals));

  const { applyLoaders, playFunction } = story;
  story.playFunction = (current) => {
    beforePlays.push(signature().markup);
    return skipsPlay ? undefined : playFunction?.(current);
  };
  story.applyLoaders = async (current) => {
    context = current;
    const { a11y = {}, viewport, workshop, endsIn } = current.parameters;
    const isManual = a11y.manual || story.storyGlobals?.a11y?.manual;
    const isOff = a11y.disable || a11y.test === 'off' || isManual;
    prepared.resolve({
      viewport: viewportOf(viewport, current.globals.viewport),
      hasPlay: playFunction !== undefined,
      endsIn,
      axe: isOff ? 'off' : a11y.test === 'todo' ? 'todo' : 'on',
      settings: workshop,
    });
    await released.promise;
    const loaded = await applyLoaders(current);
    watchSpies(current.args);
    isPageAsBefore ??= await notePage();
    return loaded;
  };
}

function awaitStory(channel: Channel): void {
  connection = { channel, firstEnd: storyEnd(channel) };
  void connection.firstEnd.then((end) => {
    if (context || end.status === 'passed') return;
    // Storybook only logs why a stories file did not load.
    const cause = takeLog().findLast(({ level }) => level !== 'warn')?.text ?? '';
    prepared.resolve({ error: end.error.includes(cause) ? end.error : `${end.error} ${cause}` });
  });
}

function connect(channel?: Channel): void {
  if (!channel || channel === connection?.channel) return;
  awaitStory(channel);
  channel.on('storyPrepared', holdStory);
  // From version 9 it then waits for animations, and never clears that wait's time limit.
  channel.on('storyRenderPhaseChanged', ({ newPhase }: { newPhase: string }) => {
    if (newPhase === 'completing') expectStorybookTimers();
  });
  channel.on('storybook/actions/action-event', ({ data }: { data: { name: string } }) =>
    recordActivity('action', [data.name]),
  );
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
  releaseTimers();
  removePageEnds();
  scrollTo(0, 0);
  previewOf(window).storyStoreValue.userGlobals.update(withDefaults(firstGlobals));
  return played(storyEnd(channel), () => tell(channel, 'forceRemount', { storyId: context?.id }));
}

/** As the toolbar does: the story is drawn again, and not played again. */
export async function setGlobals(globals: Globals): Promise<void> {
  await tell(connected().channel, 'updateGlobals', { globals: withDefaults(globals) });
}

/** Takes the story away. Tells whether the page is then fit for another story of its file. */
export async function leave(): Promise<boolean> {
  if (!context) return false;
  const preview = previewOf(window);
  const { stories } = await preview.storyStoreValue.loadCSFFileByStoryId(context.id);
  const { loaders = [], beforeEach = [], decorators = [] } = stories[context.id] ?? {};
  // These are where a story sets up a store that others share.
  if ([loaders, beforeEach, decorators].flat().length > 0) return false;

  // What is kept in a module cannot be read, but shows when the story is drawn once more.
  skipsPlay = true;
  const { status } = await replay();
  if (status !== 'passed' || beforePlays.at(-1) !== beforePlays[0]) return false;

  await preview.teardownRender(preview.currentRender);
  preview.currentRender = undefined;
  undoSteady();
  setGuard(false);
  await settle();
  return isPageAsBefore?.() ?? false;
}

/** Starts another story in this page, after `leave`. */
export function select(storyId: string): void {
  [prepared, released] = [Promise.withResolvers(), Promise.withResolvers()];
  [context, isPageAsBefore, beforePlays, skipsPlay] = [undefined, undefined, [], false];
  const { channel } = connected();
  awaitStory(channel);
  void tell(channel, 'setCurrentStory', { storyId, viewMode: 'story' });
}
