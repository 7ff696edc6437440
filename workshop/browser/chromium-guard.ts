// Keeps what the audit presses from reaching other hosts. Playwright's own filter would do, but it
// empties the cache each time that it is turned on, and the next page then compiles Storybook anew.
import type { Browser } from 'playwright-core';
import type { Tab } from './browser.ts';
import { connect } from './socket.ts';

interface PausedRequest {
  requestId: string;
  resourceType: string;
  request: { url: string; method: string };
}

/** This answer leaves a page where it is, where a refusal would show an error page. */
const NO_CONTENT = 204;

const ATTACH = { autoAttach: true, waitForDebuggerOnStart: true, flatten: true };

/** A request's page or worker may be gone by the time that it is answered. */
const ignore = (): undefined => undefined;

/** `address` is the page's DevTools socket. */
export async function guardRequests(
  address: string,
  isForeign: (url: URL) => boolean,
): Promise<Tab['setGuard']> {
  let isGuarded = false;

  function answer(
    { requestId, resourceType, request }: PausedRequest,
    sessionId?: string,
  ): Promise<unknown> {
    const isWatched = isGuarded && isForeign(new URL(request.url));
    if (isWatched && resourceType === 'Document')
      return send('Fetch.fulfillRequest', { requestId, responseCode: NO_CONTENT }, sessionId);
    if (isWatched && request.method !== 'GET')
      return send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }, sessionId);
    return send('Fetch.continueRequest', { requestId }, sessionId);
  }

  /** A service worker, or a frame of another site, makes requests that the page does not see. */
  async function watchChild({ sessionId }: { sessionId: string }): Promise<void> {
    await Promise.allSettled([
      send('Fetch.enable', {}, sessionId),
      send('Target.setAutoAttach', ATTACH, sessionId),
      send('Runtime.runIfWaitingForDebugger', {}, sessionId),
    ]);
  }

  const send = await connect(address, {
    'Fetch.requestPaused': (paused, sessionId) => answer(paused, sessionId).catch(ignore),
    'Target.attachedToTarget': watchChild,
  });
  await send('Target.setAutoAttach', ATTACH);

  return async (isOn) => {
    if (isOn === isGuarded) return;
    isGuarded = isOn;
    await send(isOn ? 'Fetch.enable' : 'Fetch.disable', {});
  };
}

/** A window that a page opens is closed at once, but by then its first request would have left. */
export async function keepPopupsEmpty(browser: Browser): Promise<void> {
  const devTools = await browser.newBrowserCDPSession();
  devTools.on('Fetch.requestPaused', async ({ requestId, frameId }) => {
    const target = await devTools.send('Target.getTargetInfo', { targetId: frameId }).catch(ignore);
    const answering = target?.targetInfo.openerId
      ? devTools.send('Fetch.fulfillRequest', { requestId, responseCode: NO_CONTENT })
      : devTools.send('Fetch.continueRequest', { requestId });
    await answering.catch(ignore);
  });
  await devTools.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
}
