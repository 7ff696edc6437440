import {
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { decodeText, parseJson } from './parse.ts';

/** `name` is what a message calls the file. */
export const readText = (path: string, name = path): string => decodeText(readFileSync(path), name);

export const readJson = (path: string, name = path): unknown =>
  parseJson(readText(path, name), name);

export const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Writes a file whole or not at all, so that a full disk cannot cut the old one short. */
export function save(folder: string, file: string, content: string | Buffer): void {
  const path = join(folder, file);
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export function isWithin(folder: string, path: string): boolean {
  const inside = relative(folder, path);
  return inside.split(sep)[0] !== '..' && !isAbsolute(inside);
}

/** Their paths from the folder, in order, with slashes on every system. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => isFile(join(folder, path)))
    .map((path) => path.replaceAll(sep, '/'))
    .toSorted();
}

export async function withScratch<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'component-workshop-')));
  try {
    return await work(scratch);
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
