import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { lock } from 'proper-lockfile';

/** A lock this old is taken to be of a run that was killed. */
const STALE_MS = 60_000;
const RETRY_MS = 100;

/** Does some work on a file while no other run does. The file need not exist yet. */
export async function withLock<Result>(path: string, work: () => Result): Promise<Result> {
  mkdirSync(dirname(path), { recursive: true });
  const release = await lock(path, {
    realpath: false,
    stale: STALE_MS,
    retries: { retries: (2 * STALE_MS) / RETRY_MS, factor: 1, minTimeout: RETRY_MS },
  });
  try {
    return work();
  } finally {
    await release();
  }
}
