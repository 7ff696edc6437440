import { messageOf } from '../../lib/text.ts';
import { readIndex, indexUrlOf } from '../../storybook/source.ts';
import type { Scope } from '../protocol.ts';

/** The ids of a story, of its component's or of all. Only what the index lists is ever checked. */
export async function storyIdsFor(
  storybook: string,
  scope: Scope,
  storyId: string,
  signal: AbortSignal,
): Promise<string[]> {
  const { stories } = await readIndex(indexUrlOf(storybook), signal).catch((error: Error) => {
    throw new Error(
      `The checks cannot list the stories at ${storybook}. ${messageOf(error.cause ?? error)}`,
    );
  });
  if (scope === 'all') return stories.map(({ id }) => id);
  const story = stories.find(({ id }) => id === storyId);
  if (!story) throw new Error(`This Storybook has no story "${storyId}".`);
  if (scope === 'story') return [story.id];
  return stories.filter(({ title }) => title === story.title).map(({ id }) => id);
}
