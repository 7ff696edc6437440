import * as z from 'zod';
import { loosely } from '../text.ts';
import { MODE_GLOBALS, type Globals } from '../contract/globals.ts';

/** A story, or a plain page that is checked as one. */
export interface Story {
  id: string;
  title: string;
  /** The title, less a leading "Components/". */
  component: string;
  name: string;
  /** The stories file, relative to the project. A plain page has none. */
  file: string | null;
  /** It has the tag `!test`. */
  isSkipped: boolean;
  url: string;
}

const INDEX = z.object({
  entries: z.record(
    z.string(),
    z.object({
      type: z.string(),
      id: z.string(),
      title: z.string(),
      name: z.string(),
      importPath: z.string(),
      tags: z.array(z.string()).default([]),
    }),
  ),
});

/** `root` is the address of a Storybook, with its last slash. */
export function storiesIn(index: unknown, root: string): Story[] {
  const { data } = INDEX.safeParse(index);
  if (!data) throw new Error('Its index.json lists no stories. Storybook 8.6 or later is needed.');
  return Object.values(data.entries)
    .filter(({ type }) => type === 'story')
    .map(({ id, title, name, importPath, tags }) => ({
      id,
      title,
      component: title.replace(/^Components\//, ''),
      name,
      file: importPath,
      isSkipped: !tags.includes('test') || tags.includes('!test'),
      url: `${root}iframe.html?${new URLSearchParams({ id, viewMode: 'story' })}`,
    }));
}

export function pageAsStory(name: string, url: string): Story {
  return { id: name, title: 'Pages', component: 'Pages', name, file: null, isSkipped: false, url };
}

export function urlWith({ url, file }: Story, globals?: Globals): string {
  if (!globals || file === null) return url;
  return `${url}&${new URLSearchParams({ [MODE_GLOBALS]: JSON.stringify(globals) })}`;
}

/** The name that a stories file most likely exports it by. */
export function exportNameOf({ id }: Story): string {
  return id
    .replace(/^.*?--/, '')
    .replace(/(?:^|-)(.)/gu, (_, letter: string) => letter.toUpperCase());
}

export function isExportedAs(story: Story, name: string): boolean {
  return loosely(exportNameOf(story)) === loosely(name);
}

function matches(story: Story, name: string): boolean {
  const wanted = loosely(name).replace(/\/$/, '');
  const isUnder = (title: string): boolean => `${loosely(title)}/`.startsWith(`${wanted}/`);
  const last = loosely(story.title).split('/').at(-1);
  return story.id === name || isUnder(story.title) || isUnder(story.component) || last === wanted;
}

/** Throws for a name that matches none of the stories. */
export function assertKnown(stories: Story[], only: string[]): void {
  const unknown = only.find((name) => !stories.some((story) => matches(story, name)));
  if (unknown === undefined) return;
  const known = [...new Set(stories.map(({ component }) => component))].toSorted();
  const listed = known.slice(0, 30).join(', ') + (known.length > 30 ? ' and more' : '');
  throw new Error(`There is no component, title or story id "${unknown}". Choose from: ${listed}.`);
}

/** The stories that `--only` names: by component, by the start of their title, or by id. */
export function chosen(stories: Story[], only: string[]): Story[] {
  return stories.filter((story) => only.length === 0 || only.some((name) => matches(story, name)));
}
