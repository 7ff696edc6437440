// The base's pictures are kept on disk for the next run, a file for each story.
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hashOf } from '../report/output.ts';
import { save } from '../files.ts';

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

  has(key: string): boolean {
    return existsSync(join(this.folder, hashOf(key)));
  }

  remove(key: string): void {
    rmSync(join(this.folder, hashOf(key)), { force: true });
  }

  write(key: string, value: Value): void {
    // Another run may be reading it.
    const draft = `${hashOf(key)}.${process.pid}`;
    save(this.folder, draft, serialize(value));
    renameSync(join(this.folder, draft), join(this.folder, hashOf(key)));
  }
}

/** The folder for one commit. `cacheKey` is whatever else decides the pixels. */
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
