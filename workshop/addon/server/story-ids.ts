import type { Story } from '../../contract/story.ts';
import { messageOf } from '../../lib/text.ts';
import { readIndex, indexUrlOf } from '../../storybook/source.ts';
import type { Scope } from '../protocol.ts';

export async function listStories(storybook: string, signal?: AbortSignal): Promise<Story[]> {
  const { stories } = await readIndex(indexUrlOf(storybook), signal).catch((error: Error) => {
    throw new Error(
      `The checks cannot list the stories at ${storybook}. ${messageOf(error.cause ?? error)}`,
    );
  });
  return stories;
}

/** The ids of a story, of its component's or of all. Only what the index lists is ever checked. */
export function storyIdsFor(
  stories: Story[],
  scope: Scope,
  storyId: string,
): { ids: string[]; subject?: string } {
  if (scope === 'all') return { ids: stories.map(({ id }) => id) };
  const story = stories.find(({ id }) => id === storyId);
  if (!story) throw new Error(`This Storybook has no story "${storyId}".`);
  const ids =
    scope === 'story'
      ? [story.id]
      : stories.filter(({ title }) => title === story.title).map(({ id }) => id);
  return { ids, subject: ids.length > 1 ? story.component : `${story.component}, ${story.name}` };
}
