import { stripVTControlCharacters } from 'node:util';
import type { StorySettings, Story } from '../contract/story.ts';
import { DEFAULT_VIEWPORT } from '../contract/viewport.ts';
import { withoutQueries, isUrl } from '../lib/text.ts';
import type { MissingParts } from '../page/missing-parts.ts';
import type { Played, StoryFacts } from '../page/storybook/preview.ts';
import { REQUEST_LIMIT_MS } from './wait-until-ready.ts';

export type PlayResult = Played & {
  facts: StoryFacts;
  settings: StorySettings;
  /** The requests that had not ended when the wait for them did. */
  stillLoading: string[];
  /** What else it was shown without, in words. */
  lacks: string[];
};

/** What is known of a plain page, and of a story that failed before it could say. */
export const NO_FACTS: StoryFacts = {
  viewport: DEFAULT_VIEWPORT,
  hasPlay: false,
  axe: 'on',
  ignoresUnhandledErrors: false,
};
const ERROR_LENGTH = 1000;

/** An error as a report may quote it. */
export const shortened = (error: string): string =>
  withoutQueries(stripVTControlCharacters(error)).trim().slice(0, ERROR_LENGTH);

/** The address without its query, and without the story's own host, whose port differs from run to run. */
export const placeFrom = (story: Story, url: string): string =>
  withoutQueries(url).replace(`${new URL(story.url).origin}/`, '/');

export function stillLoadingNote(story: Story, requests: string[]): string {
  const names = requests.map((url) => placeFrom(story, url)).toSorted();
  return `It was still loading ${names.join(', ')} after ${REQUEST_LIMIT_MS / 1000} seconds, so it was taken as it stood.`;
}

/**
 * What never loaded is a gap in a story, which Storybook has drawn all the same. A plain page without
 * its files is another page, and so is a blank story without its elements.
 */
export function withMissingParts(
  play: PlayResult,
  story: Story,
  { files, elements, isBlank }: MissingParts,
  isOffline: boolean,
): PlayResult {
  const isRefused = (url: string): boolean =>
    isOffline && isUrl(url) && new URL(url).host !== new URL(story.url).host;
  const lacks = [
    ...files.map((url) => `${placeFrom(story, url)} did not load`),
    ...elements.map((name) => `<${name}> was never defined`),
  ];
  if (lacks.length === 0 || play.status === 'not-drawn') return play;
  const isPlainPage = story.file === null;
  const isAnotherPage = isPlainPage && files.some((url) => !isRefused(url));
  if (isAnotherPage || (isBlank && (isPlainPage || elements.length > 0))) {
    const error = `${isBlank ? 'It shows nothing' : 'It is not whole'}: ${lacks.join(', and ')}.`;
    return { ...play, status: 'not-drawn', error };
  }
  return {
    ...play,
    lacks: [...play.lacks, ...lacks.map((lack) => `${lack}, so it was taken without that.`)],
  };
}
