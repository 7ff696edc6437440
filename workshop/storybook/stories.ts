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
  tags: string[];
  /** For an entry that `Story.test()` made, the id of the story that it tests. */
  parent?: string;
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
      parent: z.string().optional(),
    }),
  ),
});

function storyUrl(indexUrl: string, id: string): string {
  const url = new URL(`iframe.html${new URL(indexUrl).search}`, indexUrl);
  url.searchParams.set('id', id);
  url.searchParams.set('viewMode', 'story');
  return url.href;
}

/** Each story's address keeps the query of `indexUrl`, where the index was found. */
export function storiesIn(index: unknown, indexUrl: string): Story[] {
  const { data } = INDEX.safeParse(index);
  if (!data) throw new Error('Its index.json lists no stories. Storybook 8.6 or later is needed.');
  return Object.values(data.entries)
    .filter(({ type }) => type === 'story')
    .map(({ id, title, name, importPath, tags, parent }) => ({
      id,
      title,
      component: title.replace(/^Components\//, ''),
      name: parent ? `${data.entries[parent]?.name ?? parent}: ${name}` : name,
      file: importPath,
      tags,
      parent,
      isSkipped: !tags.includes('test') || tags.includes('!test'),
      url: storyUrl(indexUrl, id),
    }));
}

export function pageAsStory(name: string, url: string): Story {
  return {
    id: name,
    title: 'Pages',
    component: 'Pages',
    name,
    file: null,
    tags: [],
    isSkipped: false,
    url,
  };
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
  // A test is no export. Its name has a colon, without which it could pass for another story's.
  if (story.parent !== undefined || name.includes(':')) return exportNameOf(story) === name;
  return loosely(exportNameOf(story)) === loosely(name);
}
