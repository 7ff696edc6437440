import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { listen } from '../listen.ts';
import { messageOf } from '../text.ts';
import { storiesIn, type Story } from './stories.ts';

/** A Storybook that a browser can open. */
export interface Source {
  stories: Story[];
  close(): void;
}

export const isUrl = (place: string): boolean => /^https?:\/\//i.test(place);

/** Serves a folder to this machine alone. */
export async function serve(folder: string): Promise<{ root: string; close(): void }> {
  // Nothing in the folder changes during a run, so the browser may keep all of it.
  const server = createServer(sirv(folder, { maxAge: 86_400, immutable: true, dotfiles: true }));
  const close = (): void => server.close().closeAllConnections();
  return { root: `http://127.0.0.1:${await listen(server)}/`, close };
}

/** The address of a story in Storybook's own window will do, too. */
function rootOf(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname.replace(/(\/(index|iframe)\.html|\/)?$/, '/');
}

async function readIndex(root: string): Promise<Story[]> {
  const response = await fetch(`${root}index.json`, { signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`Its index.json answers ${response.status}.`);
  const index: unknown = await response.json().catch(() => {
    throw new Error('Its index.json is not JSON.');
  });
  return storiesIn(index, response.url.replace(/index\.json.*/, ''));
}

/** `place` is a folder with a built Storybook, or the URL of any. */
export async function openSource(place: string): Promise<Source> {
  const refuse = (cause: string): Error => new Error(`There is no Storybook at ${place}. ${cause}`);
  const missing = ['index.json', 'iframe.html'].find((name) => !existsSync(join(place, name)));
  if (!isUrl(place) && missing) {
    const cause = existsSync(place) ? `The folder has no ${missing}.` : 'There is no such folder.';
    throw refuse(`${cause} Give the folder that \`storybook build\` wrote, or a URL.`);
  }
  const server = isUrl(place) ? undefined : await serve(place);
  const close = (): void => server?.close();
  try {
    return { stories: await readIndex(server?.root ?? rootOf(place)), close };
  } catch (error) {
    close();
    throw refuse(messageOf(error instanceof Error && error.cause ? error.cause : error));
  }
}
