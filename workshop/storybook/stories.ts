import * as z from 'zod';
import type { Story } from '../contract/story.ts';
import { loosely } from '../lib/text.ts';

const INDEX = z.object({
  // Earlier ones tag no story for tests, so each would look as if it were meant to be skipped.
  v: z.number().min(5).optional(),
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
  if (!data)
    throw new Error(
      'Its index.json lists no stories, or is too old. Storybook 8.6 or later is needed.',
    );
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

/** The name that a stories file most likely exports it by. `Gap1_5` is not `Gap15`. */
export function exportNameOf({ id }: Story): string {
  return id
    .replace(/^.*?--/, '')
    .replace(/(?<=\p{N})-(?=\p{N})/gu, '_')
    .replace(/(?:^|-)(.)/gu, (_, letter: string) => letter.toUpperCase());
}

/** The story of a file that goes by this export name, or else by one that is spelt much the same. */
export function storyExportedAs(name: string, siblings: Story[]): Story | undefined {
  // A test is no export. Its name has a colon, without which it could pass for another story's.
  const isAlike = (story: Story): boolean =>
    story.parent === undefined &&
    !name.includes(':') &&
    loosely(exportNameOf(story)) === loosely(name);
  return siblings.find((story) => exportNameOf(story) === name) ?? siblings.find(isAlike);
}
