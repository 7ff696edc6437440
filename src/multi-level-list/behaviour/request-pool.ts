/** Of the rows that open together, this many are asked for at a time. */
const MOST_IN_FLIGHT = 6;

export interface LoadRequest {
  id: string;
  signal: AbortSignal;
}

/** Tells whether it sent the request. One that has waited may no longer be needed. */
export type SendRequest = (request: LoadRequest) => boolean;

/** Each id is waiting, or has one request, which it keeps after the answer until it is removed. */
export interface RequestPool {
  add(ids: readonly string[], send: SendRequest): void;
  isCurrent(request: LoadRequest): boolean;
  /** The ids that have a request. */
  sentIds(): string[];
  /** Marks a request as answered, which makes room for another. */
  release(request: LoadRequest): void;
  /** Forgets the requests of these ids, and aborts those that are not answered. */
  remove(ids: readonly string[]): void;
  clear(): void;
}

export function createRequestPool(): RequestPool {
  const waiting = new Map<string, SendRequest>();
  const sent = new Map<string, LoadRequest>();
  // An aborted request leaves at once, as a loader that ignores its signal may never answer.
  const inFlight = new Map<LoadRequest, AbortController>();

  const start = (id: string, send: SendRequest): void => {
    waiting.delete(id);
    const controller = new AbortController();
    const request = { id, signal: controller.signal };
    if (!send(request)) return;
    sent.set(id, request);
    inFlight.set(request, controller);
  };

  const startWaiting = (): void => {
    for (const [id, send] of waiting) {
      if (inFlight.size >= MOST_IN_FLIGHT) return;
      start(id, send);
    }
  };

  const remove: RequestPool['remove'] = (ids) => {
    for (const id of ids) {
      const request = sent.get(id);
      if (!request) continue;
      sent.delete(id);
      inFlight.get(request)?.abort();
      inFlight.delete(request);
    }
    startWaiting();
  };

  return {
    add: (ids, send) => {
      for (const id of ids) {
        if (sent.has(id)) continue;
        // A row that is opened alone is wanted now, however many others are waiting.
        if (ids.length === 1) start(id, send);
        else waiting.set(id, send);
      }
      startWaiting();
    },
    isCurrent: (request) => sent.get(request.id) === request,
    sentIds: () => [...sent.keys()],
    release: (request) => {
      inFlight.delete(request);
      startWaiting();
    },
    remove,
    clear: () => {
      waiting.clear();
      remove([...sent.keys()]);
    },
  };
}
