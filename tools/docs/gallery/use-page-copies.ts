import { useEffect, useState } from 'react';
import type { Toolbar } from '../toolbar.ts';
import { openPlayerFrame, type PlayerFrame } from './player-frame.ts';
import type { Result } from './protocol.ts';

interface Story {
  id: string;
}

type Played = Toolbar & { result: Result };

// Kept for a reader who comes back to the page. Storybook makes a new story for each edit.
const played = new WeakMap<Story, Played>();

const isFor = ({ theme, direction }: Toolbar, last: Played | undefined): boolean =>
  last?.theme === theme && last.direction === direction;

async function playAll(
  stories: Story[],
  toolbar: Toolbar,
  signal: AbortSignal,
  onEach: () => void,
): Promise<void> {
  // A popup is placed in pixels, so a story is played as wide as it will be shown.
  const width = document.querySelector('.docs-tile')?.clientWidth ?? 0;
  let frame: PlayerFrame | undefined;
  const close = (): void => {
    frame?.close();
    frame = undefined;
  };
  signal.addEventListener('abort', close);
  for (const story of stories) {
    frame ??= openPlayerFrame(width);
    const result = await frame.play(story.id, toolbar);
    if (signal.aborted) return;
    played.set(story, { ...toolbar, result });
    onEach();
    // What is left of a failed play could disturb the next.
    if ('error' in result) close();
  }
  close();
}

/** Plays the stories in order, in the toolbar's settings. An old result stays until replaced. */
export function usePageCopies(
  stories: Story[],
  { theme, direction }: Toolbar,
): (story: Story) => { result: Result | undefined; isPlaying: boolean } {
  const [results, setResults] = useState(() => stories.map((story) => played.get(story)));
  useEffect(() => {
    const waiting = stories.filter((story) => !isFor({ theme, direction }, played.get(story)));
    const show = (): void => setResults(stories.map((story) => played.get(story)));
    const leaving = new AbortController();
    void playAll(waiting, { theme, direction }, leaving.signal, show);
    return () => leaving.abort();
  }, [stories, theme, direction]);
  return (story) => {
    const last = results[stories.indexOf(story)];
    return { result: last?.result, isPlaying: !isFor({ theme, direction }, last) };
  };
}
