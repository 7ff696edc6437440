import { checkEndState } from './end-state.ts';
import type { EndState } from '../../workshop/contract/view-states.ts';

interface Channel {
  on(event: string, listener: (detail: never) => void): void;
  off(event: string, listener: (detail: never) => void): void;
  listeners(event: string): ((detail: unknown) => void)[] | undefined;
  last(event: string): unknown;
}

/** The element that every story is drawn in. */
export const CANVAS = '.workshop-canvas';

export type Outcome = { ok: true; state: string } | { ok: false; error: string };

/** The channel is how Storybook's own interface drives a preview, and a global is its only door. */
function channelOf(preview: Window): Channel {
  const channel: Channel | undefined = Reflect.get(preview, '__STORYBOOK_ADDONS_CHANNEL__');
  if (!channel) throw new Error('The Storybook preview did not load.');
  return channel;
}

/** `emit` would also tell the dev server and the parent frame, whose business it is not. */
function tell(channel: Channel, event: string, detail: unknown): void {
  for (const listener of channel.listeners(event) ?? []) listener(detail);
}

/** Readies a window that has loaded `iframe.html` with no story. */
export async function preparePreview(preview: Window): Promise<void> {
  const channel = channelOf(preview);
  await new Promise<void>((resolve, reject) => {
    const broken = (): void => reject(new Error('.storybook/preview.ts threw as it loaded.'));
    if (channel.last('configError')) broken();
    if (channel.last('storyMissing')) resolve();
    channel.on('configError', broken);
    channel.on('storyMissing', () => resolve());
  });
  // The tests run axe. Here it would only cost time.
  tell(channel, 'updateGlobals', { globals: { a11y: { manual: true } } });
  // A font that arrived in the middle of a play could move what the play had scrolled to.
  await Promise.allSettled([...preview.document.fonts].map((font) => font.load()));
}

/** Resolves to the story's declared end state once its play is over, and rejects if it failed. */
function run(channel: Channel, storyId: string): Promise<EndState | undefined> {
  let endsIn: EndState | undefined;
  let listeners: [string, (detail: never) => void][] = [];
  return new Promise<EndState | undefined>((resolve, reject) => {
    const fail = (message = 'It threw an error.'): void => reject(new Error(message));
    listeners = Object.entries({
      storyPrepared: (story: { parameters: { endsIn?: EndState } }) => {
        endsIn = story.parameters.endsIn;
      },
      // A built Storybook reports success here even after a play threw, hence all the others.
      storyFinished: (story: { storyId: string }) => story.storyId === storyId && resolve(endsIn),
      playFunctionThrewException: (error: Error) => fail(error.message),
      storyThrewException: (error: Error) => fail(error.message),
      unhandledErrorsWhilePlaying: (errors: Error[]) => fail(errors[0]?.message),
      storyErrored: (error: { title: string }) => fail(error.title),
      storyMissing: () => fail('Its stories file threw as it loaded.'),
    });
    for (const [event, listener] of listeners) channel.on(event, listener);
    tell(channel, 'setCurrentStory', { storyId, viewMode: 'story' });
  }).finally(() => listeners.forEach(([event, listener]) => channel.off(event, listener)));
}

/** Shows a story in a prepared preview, plays it, and checks that it ends where it says. */
export async function playStory(preview: Window, storyId: string): Promise<Outcome> {
  try {
    const endsIn = await run(channelOf(preview), storyId);
    // What the last step of the play set off is drawn in the next frame.
    await new Promise((resolve) => preview.requestAnimationFrame(() => setTimeout(resolve)));
    checkEndState(preview.document.querySelector(CANVAS) ?? preview.document.body, endsIn);
    return { ok: true, state: endsIn?.root ?? '' };
  } catch (error) {
    return { ok: false, error: error instanceof Error ? error.message : String(error) };
  }
}
