import { textOf } from '../log.ts';
import type { Channel } from './internals.ts';

export type StoryEnd =
  | { status: 'passed' }
  /** After `play-failed` the story is still on the page. After `not-drawn` it is not. */
  | { status: 'play-failed' | 'not-drawn'; error: string };

interface Thrown {
  message?: string;
  title?: string;
}

/** What a play or an `afterEach` has added with `reporting.addReport`. */
interface StoryReport {
  type: string;
  status: string;
  result?: unknown;
}

export const thrownText = (error?: Thrown | string): string =>
  (typeof error === 'string' ? error : (error?.message ?? error?.title)) || 'It threw an error.';

/** Resolves when the story that the preview is starting has been drawn and played. */
export function storyEnd(channel: Channel): Promise<StoryEnd> {
  let listeners: [string, (detail: never) => void][] = [];

  return new Promise<StoryEnd>((resolve) => {
    const playFailed = (error?: Thrown): void =>
      resolve({ status: 'play-failed', error: thrownText(error) });
    const notDrawn = (error: Thrown | string): void =>
      resolve({ status: 'not-drawn', error: thrownText(error) });
    listeners = Object.entries({
      // A built Storybook reports success here even after a play threw, hence all the others.
      storyFinished: ({ reporters = [] }: { reporters?: StoryReport[] }) => {
        // The tool runs axe itself.
        const failed = reporters.find(({ type, status }) => status === 'failed' && type !== 'a11y');
        if (failed)
          playFailed({ message: `Its "${failed.type}" report failed: ${textOf(failed.result)}` });
        else resolve({ status: 'passed' });
      },
      playFunctionThrewException: playFailed,
      unhandledErrorsWhilePlaying: (errors: Thrown[]) => playFailed(errors[0]),
      storyThrewException: notDrawn,
      storyErrored: notDrawn,
      configError: (error: Thrown) => notDrawn(`The preview did not load. ${thrownText(error)}`),
      storyMissing: (id?: string) => id && notDrawn('Its stories file threw as it loaded.'),
    });
    for (const [event, listener] of listeners) channel.on(event, listener);
  }).finally(() => listeners.forEach(([event, listener]) => channel.off(event, listener)));
}
