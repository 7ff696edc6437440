// The requests that the page itself can see. The browser's driver sees the others.
import type { Traffic } from '../contract/traffic.ts';
import { lastTimerId, native, nextTimer, runNow } from './clock.ts';
import { descendants, isShown } from './dom.ts';

const POLL_MS = 10;

const requests = new Set<{ url: string; lastTimerBefore: number }>();
let endedCount = 0;

export function trackRequest(url: string, reply: Promise<unknown>): void {
  const request = { url, lastTimerBefore: lastTimerId() };
  requests.add(request);
  void Promise.allSettled([reply]).then(() => {
    requests.delete(request);
    endedCount += 1;
  });
}

export function shownImages(): HTMLImageElement[] {
  return descendants()
    .filter((element) => element instanceof HTMLImageElement)
    .filter(isShown);
}

export function traffic(): Traffic {
  const images = shownImages().filter(({ complete, loading }) => !complete && loading !== 'lazy');
  const open = [
    ...[...requests].map(({ url }) => url),
    ...images.map((image) => image.currentSrc || image.src),
  ];
  if (document.fonts.status === 'loading') open.push('a font');
  if (document.readyState !== 'complete') open.push('the page itself');
  return { open, endedCount };
}

/**
 * Waits a moment with the clock stopped, so that no time limit of the story's can win against a
 * reply. Mock Service Worker delays its replies with the page's timers, so under a service worker
 * the timers that were set since a request began keep real time.
 */
export async function awaitReplies(): Promise<void> {
  await new Promise((resolve) => native.setTimeout(resolve, POLL_MS));
  const [oldest] = requests;
  if (!oldest || !navigator.serviceWorker?.controller) return;
  const overdue = nextTimer(
    ({ id, kind, delay, setAt }) =>
      kind === 'timeout' && id > oldest.lastTimerBefore && native.now() - setAt >= delay,
  );
  if (overdue) runNow(overdue);
}
