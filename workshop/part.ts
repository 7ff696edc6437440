// What a shard leaves in its folder for `merge`.
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { asset } from './assets.ts';
import type { CheckResult } from './checks/conclude.ts';
import { save } from './files.ts';
import type { Origin } from './origin.ts';
import { asJson, filesIn, hashOf, isInside } from './report/output.ts';
import type { ReviewResult } from './review/conclude.ts';
import type { Shard } from './shards.ts';
import { jsonIn, messageOf } from './text.ts';

const PART_FILE = 'part.json';

export type Part = {
  shard: Shard;
  origin: Origin;
  /** The story ids or the components of all the parts, in order. */
  order: string[];
  /** Whatever else must be the same in every part. */
  settings: string;
} & ({ command: 'check'; result: CheckResult } | { command: 'review'; result: ReviewResult });

/** A part that was read, with the hash of each picture in its folder. */
export type StoredPart = Part & { pictures: Record<string, string> };

const checksumOf = (content: object): string => hashOf(JSON.stringify(content));

/**
 * The file names the tool that wrote it and ends in a checksum. Together they prove its shape and
 * that nothing is missing from it, which a schema could not.
 */
export function savePart(draft: string, part: Part): void {
  const pictures = filesIn(draft)
    .filter((file) => file.endsWith('.png'))
    .map((file) => [file, hashOf(readFileSync(join(draft, file)))]);
  const content = {
    version: 1,
    tool: asset('build-id.txt'),
    ...part,
    pictures: Object.fromEntries(pictures),
  };
  save(draft, PART_FILE, asJson({ ...content, checksum: checksumOf(content) }));
}

export function readPart(folder: string): StoredPart {
  const file = join(folder, PART_FILE);
  if (!existsSync(file))
    throw new Error(`${folder} is not the output of a run with --shard: it has no ${PART_FILE}.`);
  let data: unknown;
  try {
    data = jsonIn(readFileSync(file, 'utf8'), file);
  } catch (error) {
    throw new Error(`${messageOf(error)}\nRun that part again.`, { cause: error });
  }
  const { checksum, ...content } = Object(data);
  if (content.tool !== asset('build-id.txt')) {
    throw new Error(
      `${file} was not written by this version. Run the parts and the merge with the same one.`,
    );
  }
  if (checksum !== checksumOf(content))
    throw new Error(
      `${file} is damaged: it has changed since it was written. Run that part again.`,
    );
  return content;
}

export async function copyPictures(
  { pictures }: StoredPart,
  from: string,
  to: string,
): Promise<void> {
  for (const [file, hash] of Object.entries(pictures)) {
    if (!isInside(file) || !existsSync(join(from, file)))
      throw new Error(`${from} has lost its ${file}. Run that part again.`);
    const png = await readFile(join(from, file));
    if (hashOf(png) !== hash)
      throw new Error(`${join(from, file)} is damaged. Run that part again.`);
    save(to, file, png);
  }
}
