import { PLAYER_FRAME } from './gallery/protocol.ts';

export const parameters = {
  docs: {
    // All of it is loaded on demand, so that opening a story does not wait for the docs.
    renderer: async (): Promise<unknown> => (await import('./renderer.tsx')).renderer,
    // No page shows a story's JSX, which Storybook would write out at each render, data and all.
    source: { type: 'code' },
  },
};

export async function beforeAll(): Promise<void> {
  if (window.name === PLAYER_FRAME) (await import('./gallery/player.ts')).startPlayer();
}
