// The base's pictures are kept on disk for the next run, a file for each story.
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { save } from '../../lib/files.ts';
import { hashOf } from '../../lib/hash.ts';

const COMMITS_KEPT = 5;

export class Cache<Value> {
  constructor(private readonly folder: string) {}

  /** What is missing or damaged is undefined. */
  read(key: string): Value | undefined {
    try {
      return deserialize(readFileSync(join(this.folder, hashOf(key))));
    } catch {
      return undefined;
    }
  }

  write(key: string, value: Value): void {
    save(this.folder, hashOf(key), serialize(value));
  }
}

/** The folder for one commit. `cacheKey` keeps apart the runs whose pictures would never match. */
export function cacheFolder(project: string, commit: string, cacheKey: string): string {
  const root = join(project, 'node_modules/.cache/review');
  const folder = join(root, `${commit}-${hashOf(cacheKey)}`);
  mkdirSync(folder, { recursive: true });
  utimesSync(folder, new Date(), new Date());
  const newestFirst = readdirSync(root)
    .map((name) => join(root, name))
    .filter((path) => path !== folder)
    .toSorted((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const path of newestFirst.slice(COMMITS_KEPT - 1))
    rmSync(path, { recursive: true, force: true });
  return folder;
}
