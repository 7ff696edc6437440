import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { concludeChecks, joinCheckResults, type CheckResult } from './checks/conclude.ts';
import { assertWritable, copyPictures } from './report/output.ts';
import { concludeReview, joinReviewResults, type ReviewResult } from './review/conclude.ts';
import { withScratch, type Conclusion } from './run.ts';
import { PART_FILE, type Part } from './shards.ts';

type AnyPart = Part<'check', CheckResult> | Part<'review', ReviewResult>;

function readPart(folder: string): AnyPart {
  const file = join(folder, PART_FILE);
  if (!existsSync(file))
    throw new Error(`${folder} is not the output of a run with --shard: it has no ${PART_FILE}.`);
  let part: AnyPart | null;
  try {
    part = JSON.parse(readFileSync(file, 'utf8').trim());
  } catch {
    throw new Error(`${file} is damaged: it is not JSON. Run that part again.`);
  }
  if (part?.version === 1 && part.shard && part.result && Array.isArray(part.order)) return part;
  throw new Error(
    `${file} was not written by this version. Run the parts and the merge with the same one.`,
  );
}

function assertWhole(parts: AnyPart[], folders: string[]): void {
  const identity = (part?: AnyPart): string =>
    JSON.stringify([part?.command, part?.shard.total, part?.order, part?.settings]);
  const odd = parts.findIndex((part) => identity(part) !== identity(parts[0]));
  if (odd >= 0) {
    throw new Error(
      `${folders[0]} and ${folders[odd]} are not parts of one run: their command, stories, options or number of parts differ.`,
    );
  }
  const total = parts[0]?.shard.total ?? 0;
  for (let index = 1; index <= total; index++) {
    const found = folders.filter((_, at) => parts[at]?.shard.index === index);
    if (found.length === 0)
      throw new Error(`Shard ${index}/${total} is missing. Give its folder too.`);
    if (found.length > 1)
      throw new Error(`Shard ${index}/${total} is given twice: ${found.join(' and ')}.`);
  }
}

/** Joins the parts of a sharded run into what a single run would have written. */
export async function merge(folders: string[], out: string): Promise<Conclusion> {
  const parts = folders.map(readPart);
  assertWhole(parts, folders);
  assertWritable(out);
  const order = parts[0]?.order ?? [];
  const [check, ...checks] = parts.flatMap((part) => (part.command === 'check' ? part.result : []));
  const [review, ...reviews] = parts.flatMap((part) =>
    part.command === 'review' ? part.result : [],
  );
  return withScratch(async (draft) => {
    for (const folder of folders) copyPictures(folder, draft);
    if (check) return concludeChecks(joinCheckResults(check, checks, order), { draft, out });
    if (review) return concludeReview(joinReviewResults(review, reviews, order), { draft, out });
    throw new Error(`${folders[0]} is a part of neither a check nor a review.`);
  });
}
