import { PLAYER_FRAME } from './gallery/protocol.ts';

// All of it is loaded on demand, so that opening a story does not wait for the docs.
export const parameters = {
  docs: { renderer: async (): Promise<unknown> => (await import('./renderer.tsx')).renderer },
};

export async function beforeAll(): Promise<void> {
  if (window.name === PLAYER_FRAME) (await import('./gallery/player.ts')).startPlayer();
}
