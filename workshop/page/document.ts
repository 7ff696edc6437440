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

/** The last story may have written these as its page closed, after the driver had emptied them. */
export function clearWhatTheTabKept(): void {
  if (document.referrer || arrival().isReload) return;
  window.name = '';
  if (!/^(https?|file):/.test(location.protocol)) return;
  sessionStorage.clear();
  localStorage.clear();
  for (const cookie of document.cookie.split('; ').filter(Boolean))
    document.cookie = `${cookie}; max-age=0; path=/`;
}

/** A page that has begun to leave is not ready, however quiet it is. */
export function trackDeparture(): void {
  const depart = (): void => trackRequest(location.href, new Promise(() => undefined));
  addEventListener('beforeunload', depart);
}

/** For a plain page, which has no play to wait for. */
export async function loaded(): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  stopClock();
  allowEveryTimer(0);
}
