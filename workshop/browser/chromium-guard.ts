// Keeps what the audit presses from writing to any host. Playwright's own filter would do, but it
// empties the cache each time that it is turned on, and the next page then compiles Storybook anew.
import type { CDPSession } from 'playwright-core';
import { REFUSAL_EVENT } from '../contract/traffic.ts';
import { STORYBOOKS_SOCKET, isReading, type Tab } from './browser.ts';
import { connect } from './socket.ts';

interface PausedRequest {
  requestId: string;
  resourceType: string;
  request: { url: string; method: string };
}

interface AttachedTarget {
  sessionId: string;
  targetInfo: { type: string };
}

const IS_GUARDED = '__workshopIsGuarded';

/**
 * DevTools cannot hold back a message, so this runs first in each frame and worker. A frame of
 * another origin cannot see the guard, and so never sends one. Storybook's and the builders' own
 * sockets are left alone.
 */
export const GUARD_MESSAGES = `{
  const isGuarded = () => {
    try { return (globalThis.top ?? globalThis).${IS_GUARDED} } catch { return true }
  };
  const guard = (target, method, isExempt = () => false) => {
    const send = target?.[method];
    if (send) target[method] = function (...data) {
      if (!isGuarded() || isExempt(this)) send.apply(this, data);
      else dispatchEvent(new Event('${REFUSAL_EVENT}'));
    };
  };
  guard(WebSocket.prototype, 'send', ({ url, protocol }) => ${STORYBOOKS_SOCKET}.test(url + protocol));
  guard(globalThis.RTCDataChannel?.prototype, 'send');
  // A shared worker belongs to no page, so its requests are out of reach, but what it is told is not.
  if (globalThis.SharedWorker) globalThis.SharedWorker = class extends SharedWorker {
    constructor(...given) { super(...given); guard(this.port, 'postMessage') }
  };
}`;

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
  const workers = new Set<string>();
  const tellGuard = (sessionId?: string): Promise<unknown> =>
    send('Runtime.evaluate', { expression: `globalThis.${IS_GUARDED} = ${isGuarded}` }, sessionId);

  function answer(
    { requestId, resourceType, request }: PausedRequest,
    sessionId?: string,
  ): Promise<unknown> {
    const isWriting = isGuarded && !isReading(request.method);
    const isLeaving = isGuarded && isForeign(new URL(request.url));
    if ((isWriting || isLeaving) && resourceType === 'Document')
      return send('Fetch.fulfillRequest', { requestId, responseCode: NO_CONTENT }, sessionId);
    if (isWriting)
      return send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }, sessionId);
    return send('Fetch.continueRequest', { requestId }, sessionId);
  }

  /** A service worker, or a frame of another site, makes requests that the page does not see. */
  async function watchChild({ sessionId, targetInfo }: AttachedTarget): Promise<void> {
    const isWorker = targetInfo.type.endsWith('worker');
    if (isWorker) workers.add(sessionId);
    await Promise.allSettled([
      isWorker && send('Runtime.evaluate', { expression: GUARD_MESSAGES }, sessionId),
      isWorker && tellGuard(sessionId),
      send('Fetch.enable', {}, sessionId),
      send('Target.setAutoAttach', ATTACH, sessionId),
      send('Runtime.runIfWaitingForDebugger', {}, sessionId),
    ]);
  }

  const send = await connect(address, {
    'Fetch.requestPaused': (paused, sessionId) => answer(paused, sessionId).catch(ignore),
    'Target.attachedToTarget': watchChild,
    'Target.detachedFromTarget': ({ sessionId }: AttachedTarget) => workers.delete(sessionId),
  });
  await send('Target.setAutoAttach', ATTACH);

  return async (isOn) => {
    if (isOn === isGuarded) return;
    isGuarded = isOn;
    // A worker in a long loop would never answer, but it gets this before any later message.
    for (const sessionId of workers) tellGuard(sessionId).catch(ignore);
    // Only a new page turns the guard off, and that knows nothing of it.
    await Promise.all([send(isOn ? 'Fetch.enable' : 'Fetch.disable', {}), isOn && tellGuard()]);
  };
}

/** A window that a page opens is closed at once, but by then its first request would have left. */
export async function keepPopupsEmpty(devTools: CDPSession): Promise<void> {
  devTools.on('Fetch.requestPaused', async ({ requestId, frameId }) => {
    const target = await devTools.send('Target.getTargetInfo', { targetId: frameId }).catch(ignore);
    const answering = target?.targetInfo.openerId
      ? devTools.send('Fetch.fulfillRequest', { requestId, responseCode: NO_CONTENT })
      : devTools.send('Fetch.continueRequest', { requestId });
    await answering.catch(ignore);
  });
  await devTools.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
}
