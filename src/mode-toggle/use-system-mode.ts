import { useSyncExternalStore } from 'react';

export type Mode = 'light' | 'dark';

// A test DOM such as jsdom has no matchMedia.
const prefersDark = (): MediaQueryList | undefined =>
  window.matchMedia?.('(prefers-color-scheme: dark)');

function subscribe(onChange: () => void): () => void {
  const query = prefersDark();
  query?.addEventListener('change', onChange);
  return () => query?.removeEventListener('change', onChange);
}

/** The system's mode. A server cannot know it, so it is light until hydration. */
export function useSystemMode(): Mode {
  return useSyncExternalStore<Mode>(
    subscribe,
    () => (prefersDark()?.matches ? 'dark' : 'light'),
    () => 'light',
  );
}
