// What a shard leaves in its folder for `merge`.
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { asset } from '../../lib/assets.ts';
import { save, asJson, filesIn, readJson } from '../../lib/files.ts';
import { hashOf } from '../../lib/hash.ts';
import { messageOf } from '../../lib/text.ts';
import { isInside } from '../output/folder.ts';
import type { Origin } from './origin.ts';
import type { Shard } from './shard.ts';

const SHARD_FILE = 'part.json';

export interface ShardFile {
  command: string;
  shard: Shard;
  origin: Origin;
  /** The names of the tasks of all the shards, in order. */
  order: string[];
  /** A hash of whatever else must be the same in every shard. */
  settings: string;
  record: unknown;
}

/** One that was read, with the hash of each picture in its folder. */
export interface StoredShard extends ShardFile {
  folder: string;
  pictures: Record<string, string>;
}

const checksumOf = (content: object): string => hashOf(JSON.stringify(content));

/**
 * The file names the tool that wrote it and ends in a checksum. Together they prove its shape and
 * that nothing is missing from it, which a schema could not.
 */
export function saveShard(draft: string, shard: ShardFile): void {
  const pictures = filesIn(draft)
    .filter((file) => file.endsWith('.png'))
    .map((file) => [file, hashOf(readFileSync(join(draft, file)))]);
  const content = {
    version: 1,
    tool: asset('build-id.txt'),
    ...shard,
    pictures: Object.fromEntries(pictures),
  };
  save(draft, SHARD_FILE, asJson({ ...content, checksum: checksumOf(content) }));
}

export function readShard(folder: string): StoredShard {
  const file = join(folder, SHARD_FILE);
  if (!existsSync(file))
    throw new Error(`${folder} is not the output of a run with --shard: it has no ${SHARD_FILE}.`);
  let data: unknown;
  try {
    data = readJson(file);
  } catch (error) {
    throw new Error(`${messageOf(error)}\nRun that shard again.`, { cause: error });
  }
  const { checksum, ...content } = Object(data);
  if (content.tool !== asset('build-id.txt')) {
    throw new Error(
      `${file} was not written by this version. Run the shards and the merge with the same one.`,
    );
  }
  if (checksum !== checksumOf(content))
    throw new Error(
      `${file} is damaged: it has changed since it was written. Run that shard again.`,
    );
  return { ...content, folder };
}

export async function copyPictures(
  { pictures, folder: from }: StoredShard,
  to: string,
): Promise<void> {
  for (const [file, hash] of Object.entries(pictures)) {
    if (!isInside(file) || !existsSync(join(from, file)))
      throw new Error(`${from} has lost its ${file}. Run that shard again.`);
    const png = await readFile(join(from, file));
    if (hashOf(png) !== hash)
      throw new Error(`${join(from, file)} is damaged. Run that shard again.`);
    save(to, file, png);
  }
}
