import { useEffect, useState } from 'react';
import { openBackstage, type Result } from './backstage.ts';

interface Story {
  id: string;
}

// Storybook remounts the page for each toolbar change, but makes a new story only for an edit.
const played = new WeakMap<Story, Result>();

async function playAll(stories: Story[], signal: AbortSignal, onEach: () => void): Promise<void> {
  const backstage = await openBackstage();
  signal.addEventListener('abort', backstage.close);
  for (const story of stories) {
    if (signal.aborted) break;
    const result = await backstage.play(story.id);
    if (signal.aborted) break;
    played.set(story, result);
    onEach();
  }
  backstage.close();
}

/** Plays the stories in order, and returns a look-up of how each ended, once it has. */
export function useStills(stories: Story[]): (story: Story) => Result | undefined {
  const [results, setResults] = useState(() => stories.map((story) => played.get(story)));
  useEffect(() => {
    const waiting = stories.filter((story) => !played.has(story));
    if (waiting.length === 0) return;
    const show = (otherwise?: Result): void =>
      setResults(stories.map((story) => played.get(story) ?? otherwise));
    const leaving = new AbortController();
    playAll(waiting, leaving.signal, show).catch((error: Error) => show({ error: error.message }));
    return () => leaving.abort();
  }, [stories]);
  return (story) => results[stories.indexOf(story)];
}
