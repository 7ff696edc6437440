// How this document came to be, and whether it is about to be replaced.
import { stopClock } from './clock.ts';
import { allowEveryTimer } from './ready.ts';
import { trackRequest } from './requests.ts';

/** Differs for each document that the tab loads. */
export const [documentId = 0] = crypto.getRandomValues(new Uint32Array(1));

export interface Arrival {
  id: number;
  isReload: boolean;
  /** An error page still knows the address that was asked for. */
  url: string;
}

export function arrival(): Arrival {
  const [entry] = performance.getEntriesByType('navigation');
  return {
    id: documentId,
    isReload: Reflect.get(entry ?? {}, 'type') === 'reload',
    url: entry?.name ?? location.href,
  };
}

/** The driver empties the origin's storage, but these belong to the tab. */
export function clearWhatTheTabKept(): void {
  if (document.referrer || arrival().isReload) return;
  window.name = '';
  if (!/^(https?|file):/.test(location.protocol)) return;
  sessionStorage.clear();
  // Pages on disk have no origin for the driver to empty.
  if (location.protocol === 'file:') localStorage.clear();
}

export function trackDeparture(): void {
  // A page that has begun to leave is not ready, however quiet it is.
  addEventListener(
    'beforeunload',
    () => trackRequest('another page', new Promise(() => undefined)),
    true,
  );
  // A story never hears that its page is closing, or it could store something for the next story.
  for (const type of ['beforeunload', 'pagehide', 'unload', 'visibilitychange'])
    addEventListener(type, (event) => event.isTrusted && event.stopImmediatePropagation(), true);
}

/** For a plain page, which has no play to wait for. */
export async function loaded(): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  stopClock();
  allowEveryTimer(0);
}
