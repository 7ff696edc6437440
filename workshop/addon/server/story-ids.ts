import type { Scope } from '../protocol.ts';

interface IndexEntry {
  type: string;
  id: string;
  title: string;
}

/** The ids of a story, of its component's or of all. Only what the index lists is ever checked. */
export async function storyIdsFor(
  storybook: string,
  scope: Scope,
  storyId: string,
  signal: AbortSignal,
): Promise<string[]> {
  const response = await fetch(`${storybook}index.json`, { signal }).catch((error: Error) => {
    const cause = error.cause instanceof Error ? error.cause : error;
    throw new Error(`The checks cannot reach this Storybook at ${storybook}: ${cause.message}`);
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`Storybook cannot list its stories.\n\n${text.slice(0, 2000)}`);
  const stories = Object.values<IndexEntry>(JSON.parse(text).entries).filter(
    ({ type }) => type === 'story',
  );
  if (scope === 'all') return stories.map(({ id }) => id);
  const story = stories.find(({ id }) => id === storyId);
  if (!story) throw new Error(`This Storybook has no story "${storyId}".`);
  if (scope === 'story') return [story.id];
  return stories.filter(({ title }) => title === story.title).map(({ id }) => id);
}
