import type { CDPSession, Page, Request } from 'playwright-core';
import type { Tab } from './browser.ts';

/** These stay open for as long as the page uses them. */
const STREAMS = ['eventsource', 'media', 'websocket'];

export function watchTraffic(
  page: Page,
  devTools: CDPSession,
): Pick<Tab, 'traffic'> & { forget(): void } {
  const open = new Set<Request>();
  let endedCount = 0;
  const onEnd = (request: Request): void => {
    if (open.delete(request)) endedCount += 1;
  };
  page.on('request', (request) => {
    if (!STREAMS.includes(request.resourceType())) open.add(request);
  });
  page.on('requestfinished', onEnd);
  page.on('requestfailed', onEnd);

  return {
    async traffic() {
      // A round trip flushes pending request events.
      await devTools.send('Runtime.evaluate', { expression: '0' }).catch(() => undefined);
      return { open: [...open].map((request) => request.url()), endedCount };
    },
    forget: () => open.clear(),
  };
}
