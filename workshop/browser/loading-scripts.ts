import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page, Request } from 'playwright-core';
import type { Tab } from './browser.ts';

const [LIMIT_MS, POLL_MS] = [10_000, 5];

/** A page cannot tell that an `import()` is on its way, so its requests are watched from outside. */
export function trackScripts(page: Page, devTools: CDPSession): Tab['awaitScripts'] {
  const loading = new Set<Request>();
  let hasNew = false;
  page.on('request', (request) => {
    if (request.resourceType() !== 'script') return;
    loading.add(request);
    hasNew = true;
  });
  page.on('requestfinished', (request) => loading.delete(request));
  page.on('requestfailed', (request) => loading.delete(request));

  return async () => {
    // Its answer comes after the news of every request that has been made so far.
    await devTools.send('Runtime.evaluate', { expression: '0' }).catch(() => undefined);
    const limit = Date.now() + LIMIT_MS;
    while (loading.size > 0 && Date.now() < limit) await sleep(POLL_MS);
    loading.clear();
    const hadAny = hasNew;
    hasNew = false;
    return hadAny;
  };
}
