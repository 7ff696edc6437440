import { useEffect, useState } from 'react';
import { useLatest } from '../core/use-latest.ts';

export type FetchBookAuthor = (request: { bookId: string; signal: AbortSignal }) => Promise<string>;

/** One attempt. Its identity tells it from another attempt for the same book. */
export interface AuthorRequest {
  bookId: string;
}

type AuthorOutcome = { state: 'show-author'; author: string } | { state: 'error' };

export type AuthorView = { state: 'no-book-selected' } | { state: 'loading' } | AuthorOutcome;

/** The view for the given request alone: a reply is kept with the request that it answers. */
export function useAuthor(request: AuthorRequest | null, fetcher: FetchBookAuthor): AuthorView {
  const latestFetcher = useLatest(fetcher);
  const [reply, setReply] = useState<{ to: AuthorRequest; outcome: AuthorOutcome }>();

  // An effect runs again when `<Activity>` shows the component, and must not ask a second time.
  const answered = useLatest(reply?.to);
  useEffect(() => {
    if (!request || request === answered.current) return;
    const controller = new AbortController();
    const { signal } = controller;
    const ask = async (): Promise<AuthorOutcome> => {
      try {
        const author = await latestFetcher.current({ bookId: request.bookId, signal });
        return typeof author === 'string' ? { state: 'show-author', author } : { state: 'error' };
      } catch {
        return { state: 'error' };
      }
    };
    void ask().then((outcome) => {
      // A fetcher may ignore its signal, so it is checked here as well.
      if (!signal.aborted) setReply({ to: request, outcome });
    });
    return () => controller.abort();
  }, [request, answered, latestFetcher]);

  if (!request) return { state: 'no-book-selected' };
  return reply?.to === request ? reply.outcome : { state: 'loading' };
}
