import { useEffect, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import type { ReviewItem } from '../model/review.ts';
import { outcomeOf, tally } from '../verdicts/outcome.ts';
import type { StorageError } from './verdict-storage.ts';
import type { VerdictStore } from './verdict-store.ts';

const TONES = { unfinished: 'plain', blocked: 'bad', approved: 'good' };

function warningOf(storageError: StorageError): string {
  return storageError.kind === 'blocked'
    ? 'This browser is not keeping your verdicts. Export them before you close the page.'
    : `${storageError.problem} It is untouched. Export your verdicts before you close the page.`;
}

interface StatusBarProps {
  items: ReviewItem[];
  store: VerdictStore;
  onUndo: () => void;
  onSetAside: () => void;
  children: ReactNode;
}

/** It stays in view, so that the outcome and any warning are seen wherever the user is. */
export function StatusBar({
  items,
  store,
  onUndo,
  onSetAside,
  children,
}: StatusBarProps): ReactElement {
  const { verdicts, storageError, hasUnsaved, lastStep, message } = useSyncExternalStore(
    store.subscribe,
    store.snapshot,
  );
  useEffect(() => {
    if (!hasUnsaved) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [hasUnsaved]);

  const counts = tally(items, verdicts);
  const { kind, headline } = outcomeOf(counts);
  const total = items.length - counts.exempt;
  const share = (amount: number): { width: string } => ({
    width: `${(100 * amount) / (total || 1)}%`,
  });

  return (
    <section className="bar" aria-label="Progress">
      <div className="row">
        <p role="status" aria-label="Sign-off" className="outcome" data-tone={TONES[kind]}>
          <b>{headline}</b>{' '}
          {kind === 'unfinished' && counts.approved > 0 && (
            <span className="muted">{counts.approved} approved</span>
          )}
        </p>
        <p className="muted last-action">{lastStep?.action}</p>
        <button
          type="button"
          className="button"
          aria-disabled={lastStep === undefined}
          onClick={({ detail }) => detail < 2 && onUndo()}
        >
          Undo
        </button>
        {children}
      </div>
      <p role="status" aria-label="Last action" className="message">
        {message}
      </p>
      {storageError && (
        <p role="alert" className="notice row" data-tone="warning">
          {warningOf(storageError)}
          {storageError.kind === 'unreadable' && (
            <button type="button" className="button" onClick={onSetAside}>
              Set it aside
            </button>
          )}
        </p>
      )}
      <div className="progress">
        <span data-tone="good" style={share(counts.approved)} />
        <span data-tone="bad" style={share(counts['needs-change'])} />
      </div>
    </section>
  );
}
