import { concludeChecks, joinCheckResults } from './checks/conclude.ts';
import { mismatchOf } from './origin.ts';
import type { Conclusion } from './outcome.ts';
import { copyPictures, readPart, type StoredPart } from './part.ts';
import type { CheckReport } from './report/check/model.ts';
import { assertWritable } from './report/output.ts';
import { concludeReview, joinReviewResults } from './review/conclude.ts';
import type { ReviewSummary } from './review/summary.ts';
import { withScratch } from './run.ts';

type Given = StoredPart & { folder: string };

function differenceBetween(a: Given, b: Given): string | null {
  if (a.command !== b.command) return `one is a ${a.command} and the other a ${b.command}.`;
  if (a.shard.total !== b.shard.total)
    return `one run had ${a.shard.total} parts and the other ${b.shard.total}.`;
  const mismatch = mismatchOf(a.origin, b.origin);
  if (mismatch) return mismatch;
  if (JSON.stringify(a.order) !== JSON.stringify(b.order)) return 'their stories differ.';
  return a.settings === b.settings ? null : 'their options, configuration or base differ.';
}

function assertWhole(parts: Given[]): void {
  for (const [at, part] of parts.entries()) {
    for (const earlier of parts.slice(0, at)) {
      const difference = differenceBetween(earlier, part);
      if (difference)
        throw new Error(
          `${earlier.folder} and ${part.folder} are not parts of one run: ${difference}`,
        );
    }
  }
  const total = parts[0]?.shard.total ?? 0;
  for (let index = 1; index <= total; index++) {
    const found = parts.filter(({ shard }) => shard.index === index).map(({ folder }) => folder);
    if (found.length === 0)
      throw new Error(`Shard ${index}/${total} is missing. Give its folder too.`);
    if (found.length > 1)
      throw new Error(`Shard ${index}/${total} is given twice: ${found.join(' and ')}.`);
  }
}

/** Joins the parts of a sharded run into what a single run would have written. */
export async function merge(
  folders: string[],
  out: string,
  signal: AbortSignal,
): Promise<Conclusion<CheckReport | ReviewSummary>> {
  const startedAt = performance.now();
  const parts = folders.map((folder): Given => ({ ...readPart(folder), folder }));
  assertWhole(parts);
  const order = parts[0]?.order ?? [];
  const [check, ...checks] = parts.flatMap((part) => (part.command === 'check' ? part.result : []));
  const [review, ...reviews] = parts.flatMap((part) =>
    part.command === 'review' ? part.result : [],
  );
  assertWritable(out, check ? 'check' : 'review');
  return withScratch(async (draft) => {
    for (const part of parts) {
      await copyPictures(part, part.folder, draft);
      signal.throwIfAborted();
    }
    const output = { draft, out, startedAt };
    if (check) return concludeChecks(joinCheckResults(check, checks, order), output);
    if (review) return concludeReview(joinReviewResults(review, reviews, order), output);
    throw new Error(`${folders[0]} is a part of neither a check nor a review.`);
  });
}
