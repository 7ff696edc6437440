import { createHash } from 'node:crypto';
import { mkdir, readFile, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Roll, StoryName } from './model.ts';

const COMMITS_KEPT = 5;

/** What is known of one commit: all its stories, and the components photographed so far. */
export interface Cached {
  stories: StoryName[];
  rolls: Record<string, Roll>;
}

export interface Cache {
  read(): Promise<Cached | null>;
  write(cached: Cached): Promise<void>;
}

async function prune(folder: string): Promise<void> {
  const paths = (await readdir(folder)).map((name) => join(folder, name));
  const files = await Promise.all(paths.map(async (path) => ({ path, ...(await stat(path)) })));
  const stale = files.toSorted((a, b) => b.mtimeMs - a.mtimeMs).slice(COMMITS_KEPT);
  await Promise.all(stale.map(({ path }) => rm(path, { force: true })));
}

/** `equipment` is whatever else decides the pixels. Pictures taken with other equipment are unused. */
export function cacheFor(project: string, commit: string, equipment: string): Cache {
  const folder = join(project, 'node_modules/.cache/review');
  const key = createHash('sha256').update(equipment).digest('hex').slice(0, 12);
  const file = join(folder, `${commit}-${key}.json`);
  return {
    read: () =>
      readFile(file, 'utf8')
        .then((text): Cached => JSON.parse(text))
        .catch(() => null),
    async write({ stories, rolls }) {
      // A failure may be the machine's fault, so such a component is tried again next time.
      const sound = Object.entries(rolls).filter(([, roll]) => roll.failures.length === 0);
      const draft = `${file}.${process.pid}`;
      await mkdir(folder, { recursive: true });
      await writeFile(draft, JSON.stringify({ stories, rolls: Object.fromEntries(sound) }));
      await rename(draft, file);
      await prune(folder);
    },
  };
}
