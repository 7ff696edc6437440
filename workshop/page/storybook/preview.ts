// Runs inside Storybook's preview, and holds its story back until the session is ready for it.
import { MODE_GLOBALS, type Globals } from '../../contract/globals.ts';
import type { WrittenSettings } from '../../contract/parameters.ts';
import type { StorySettings } from '../../contract/story.ts';
import type { EndState } from '../../contract/view-states.ts';
import { viewportOf } from '../../contract/viewport.ts';
import { recordActivity, watchSpies } from '../activity.ts';
import { pageTime, startClock, stopClock, withRealTimers } from '../clock.ts';
import { removePageEnds } from '../input.ts';
import { takeLog, textOf, hasHadInput, addToLog, forgetInput } from '../log.ts';
import { endPlayInput, startPlayInput } from '../play-input.ts';
import { allowEveryTimer, allowTransitionsToEnd, holdState, USUAL_DELAY_MS } from '../ready.ts';
import { resetValues } from '../repeatable.ts';
import { startRecordingExpects, stopRecordingExpects } from './expects.ts';
import {
  CHANNEL,
  assertionCount,
  previewOf,
  tell,
  type Channel,
  type StoryContext,
} from './internals.ts';
import { storyEnd, thrownText, type StoryEnd } from './story-end.ts';

/** What a story declares. */
export interface StoryFacts {
  viewport: ReturnType<typeof viewportOf>;
  hasPlay: boolean;
  endsIn?: EndState;
  /** `todo` is the story's or its component's own, and `project-todo` only the project's. */
  axe: 'on' | 'todo' | 'project-todo' | 'off';
  ignoresUnhandledErrors: boolean;
  settings?: WrittenSettings;
}

type Delays = Pick<StorySettings, 'delay' | 'extraDelay'>;

export type Played = StoryEnd & { assertions: number };

const prepared = Promise.withResolvers<StoryFacts | { error: string }>();
const released = Promise.withResolvers<undefined>();
let connection: { channel: Channel; firstEnd: Promise<StoryEnd> } | undefined;
let context: StoryContext | undefined;
let initialGlobals: Globals | undefined;
/** From the story's parameters, once the session has found them valid. */
let delays: Delays = {};
let renderError: string | null = null;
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

/** addon-a11y gives every project a `todo`, which is then nobody's decision. */
async function kindOfTodo({ id }: StoryContext): Promise<StoryFacts['axe']> {
  const { meta, stories } = await previewOf(window).storyStoreValue.loadCSFFileByStoryId(id);
  const isOwn = [meta, stories[id]].some((each) => each?.parameters?.a11y?.test === 'todo');
  return isOwn ? 'todo' : 'project-todo';
}

function holdStory(): void {
  const { currentRender, storyStoreValue } = previewOf(window);
  const story = currentRender?.story;
  if (!story || context) return;
  initialGlobals = storyStoreValue.userGlobals.get();
  storyStoreValue.userGlobals.update(withDefaults(firstGlobals));
  // Otherwise Storybook's error page would cover a story whose play has failed.
  story.parameters.throwPlayFunctionExceptions = false;

  const { applyLoaders, applyAfterEach, playFunction } = story;
  let drawnAt = 0;
  story.playFunction = async (current) => {
    await startPlayInput();
    startRecordingExpects();
    try {
      await playFunction?.(current);
    } finally {
      stopRecordingExpects();
      endPlayInput();
      const { delay, extraDelay = 0 } = delays;
      if (!playFunction) allowEveryTimer(drawnAt, delay ?? USUAL_DELAY_MS + extraDelay);
      else if (delay === undefined) allowTransitionsToEnd(extraDelay);
      else allowEveryTimer(pageTime(), delay);
      holdState();
    }
  };
  // Storybook would take what this throws for an error of the render, and cover the story.
  story.applyAfterEach = (current) =>
    applyAfterEach(current).catch((error: unknown) =>
      tell(connected().channel, 'playFunctionThrewException', {
        message: `In afterEach: ${textOf(error)}`,
      }),
    );
  story.applyLoaders = async (current) => {
    context = current;
    const { a11y = {}, test, viewport, workshop, chromatic, endsIn } = current.parameters;
    const isManual = a11y.manual || story.storyGlobals?.a11y?.manual;
    const isOff = a11y.disable || a11y.test === 'off' || isManual;
    prepared.resolve({
      viewport: viewportOf(viewport, current.globals.viewport),
      hasPlay: playFunction !== undefined,
      endsIn,
      axe: isOff ? 'off' : a11y.test === 'todo' ? await kindOfTodo(current) : 'on',
      ignoresUnhandledErrors: test?.dangerouslyIgnoreUnhandledErrors === true,
      settings: { workshop, chromatic },
    });
    await released.promise;
    const loaded = await applyLoaders(current);
    watchSpies(current.args);
    drawnAt = pageTime();
    return loaded;
  };
}

function connect(channel?: Channel): void {
  if (!channel || channel === connection?.channel) return;
  connection = { channel, firstEnd: storyEnd(channel) };
  void connection.firstEnd.then((end) => {
    if (context || end.status === 'passed') return;
    // Storybook only logs why a stories file did not load.
    const cause = takeLog().findLast(({ level }) => level !== 'warn')?.text ?? '';
    prepared.resolve({ error: end.error.includes(cause) ? end.error : `${end.error} ${cause}` });
  });
  channel.on('storyPrepared', holdStory);
  for (const event of ['storyThrewException', 'storyErrored'])
    channel.on(event, (error) => {
      renderError ??= thrownText(error);
      // Storybook catches what a press makes the story throw as it is drawn again.
      if (hasHadInput()) addToLog('uncaught', thrownText(error));
    });
  channel.on('storybook/actions/action-event', ({ data }: { data: { name: string } }) =>
    recordActivity('spy', [data.name]),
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
  resetValues();
  forgetInput();
  start();
  const result = await end;
  stopClock();
  return { ...result, assertions: assertionCount() - earlier };
}

export async function play(given: Delays): Promise<Played> {
  // Firefox makes a call again by itself, in the page that a reload brings.
  await prepared.promise;
  delays = given;
  return played(connected().firstEnd, () => released.resolve(undefined));
}

/** Mounts the story again and plays it. */
export async function remount(): Promise<Played> {
  const { channel } = connected();
  renderError = null;
  startClock();
  removePageEnds();
  scrollTo(0, 0);
  previewOf(window).storyStoreValue.userGlobals.update(withDefaults(firstGlobals));
  return played(storyEnd(channel), () => tell(channel, 'forceRemount', { storyId: context?.id }));
}

/** As the toolbar does: the story is drawn again, and not played again. */
export async function setGlobals(globals: Globals): Promise<void> {
  const { channel } = connected();
  await withRealTimers(async () => {
    const end = storyEnd(channel);
    await tell(channel, 'updateGlobals', { globals: withDefaults(globals) });
    await end;
  });
}

/** What the story threw as it was drawn, which may be long after its play has ended. */
export const crash = (): string | null => renderError;
