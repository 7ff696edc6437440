import type { SessionTab } from './session-tab.ts';

/** In real time. A request that takes longer is taken to have no end. */
export const REQUEST_LIMIT_MS = 5000;
/** For a page that makes one request after another. */
const TOTAL_LIMIT_MS = 15_000;

/**
 * The one definition of ready: the page's requests have ended, and the timers and animations that
 * are due have run. Gives the requests that are still open. It adds them to `endless`, and does not
 * wait for those again.
 */
export async function waitUntilReady(tab: SessionTab, endless: Set<string>): Promise<string[]> {
  const firstSeen = new Map<string, number>();
  let waitedMs = 0;
  let isAtRest = false;
  /** How many requests had ended when the page's time last passed. */
  let answered: number | undefined;

  for (;;) {
    const start = performance.now();
    const { open, endedCount } = await tab.traffic();
    for (const url of firstSeen.keys()) if (!open.includes(url)) firstSeen.delete(url);
    for (const url of open) {
      const since = firstSeen.get(url) ?? waitedMs;
      firstSeen.set(url, since);
      if (waitedMs - since > REQUEST_LIMIT_MS || waitedMs > TOTAL_LIMIT_MS) endless.add(url);
    }

    const hasReply = endedCount !== answered;
    if (open.some((url) => !endless.has(url))) {
      isAtRest = false;
      await tab.call('awaitReplies');
    } else if (isAtRest && (!hasReply || waitedMs > TOTAL_LIMIT_MS)) {
      return open;
    } else {
      answered = endedCount;
      isAtRest = await tab.call('advance', hasReply);
      // The page's own time has an end, so only the time that goes on replies counts.
      if (!hasReply) continue;
    }
    waitedMs += performance.now() - start;
  }
}
