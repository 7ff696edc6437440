import { withScratch } from '../lib/files.ts';
import type { Command, RunRecord } from './command.ts';
import { concludeAndPublish } from './conclude.ts';
import type { MergeOptions } from './options.ts';
import { assertWritable } from './output/folder.ts';
import { mismatchOf } from './shards/origin.ts';
import { copyPictures, readShard, type StoredShard } from './shards/shard-file.ts';
import { fromShards } from './shards/shard.ts';

function differenceBetween(a: StoredShard, b: StoredShard): string | null {
  if (a.command !== b.command) return `one is a ${a.command} and the other a ${b.command}.`;
  if (a.shard.total !== b.shard.total)
    return `one run had ${a.shard.total} shards and the other ${b.shard.total}.`;
  const mismatch = mismatchOf(a.origin, b.origin);
  if (mismatch) return mismatch;
  if (JSON.stringify(a.order) !== JSON.stringify(b.order)) return 'their stories differ.';
  return a.settings === b.settings ? null : 'their options, configuration or base differ.';
}

function assertWhole(shards: StoredShard[]): void {
  for (const [at, each] of shards.entries()) {
    for (const earlier of shards.slice(0, at)) {
      const difference = differenceBetween(earlier, each);
      if (difference)
        throw new Error(
          `${earlier.folder} and ${each.folder} are not shards of one run: ${difference}`,
        );
    }
  }
  const total = shards[0]?.shard.total ?? 0;
  for (let index = 1; index <= total; index++) {
    const found = shards.filter(({ shard }) => shard.index === index).map(({ folder }) => folder);
    if (found.length === 0)
      throw new Error(`Shard ${index}/${total} is missing. Give its folder too.`);
    if (found.length > 1)
      throw new Error(`Shard ${index}/${total} is given twice: ${found.join(' and ')}.`);
  }
}

/** Reads the shards of one run, in order. Throws unless they are all there, and belong together. */
export function readShards(folders: string[]): [StoredShard, ...StoredShard[]] {
  const shards = folders.map(readShard);
  assertWhole(shards);
  const [first, ...others] = shards.toSorted((a, b) => a.shard.index - b.shard.index);
  if (!first) throw new Error('Give the folders of the shards.');
  return [first, ...others];
}

/** Joins the shards of a run into what a single run would have written. */
export async function mergeShards<Result, Setting, Report>(
  command: Command<never, Result, Setting, Report>,
  shards: [StoredShard, ...StoredShard[]],
  { out, signal, onMessage }: MergeOptions,
): Promise<Report> {
  const startedAt = performance.now();
  await assertWritable(out, command.files);
  // A shard's file proves that this version of this command wrote it.
  const recordOf = ({ record }: StoredShard): RunRecord<Result, Setting> =>
    record as RunRecord<Result, Setting>;
  const records = shards.map(recordOf);
  const whole = {
    ...recordOf(shards[0]),
    results: fromShards(records.map(({ results }) => results)),
    refused: [...new Set(records.flatMap(({ refused }) => refused))].toSorted(),
    isShard: false,
  };
  return withScratch(async (draft) => {
    for (const shard of shards) {
      await copyPictures(shard, draft);
      signal?.throwIfAborted();
    }
    const { report, summary } = await concludeAndPublish(command, whole, { draft, out, startedAt });
    onMessage?.(summary);
    return report;
  });
}
