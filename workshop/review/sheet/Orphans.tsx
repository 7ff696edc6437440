import { useSyncExternalStore, type ReactElement } from 'react';
import { dismissed } from '../verdicts/changes.ts';
import { orphanedIn } from '../verdicts/outcome.ts';
import { DECISIONS } from '../verdicts/verdict.ts';
import { count } from '../../lib/text.ts';
import type { VerdictStore } from './verdict-store.ts';

interface OrphansProps {
  /** The ids of the review's pictures. */
  present: Set<string>;
  store: VerdictStore;
  /** The button that was pressed has gone, and focus needs another place. */
  onDismiss: () => void;
}

/** Requests and notes whose pictures this run lacks, as when their story has started to fail. */
export function Orphans({ present, store, onDismiss }: OrphansProps): ReactElement | null {
  const { verdicts } = useSyncExternalStore(store.subscribe, store.snapshot);
  const orphans = orphanedIn(verdicts, present);
  if (orphans.length === 0) return null;
  const remove = (id: string): void => {
    store.decide([id], dismissed, `Dismissed: ${id}`);
    onDismiss();
  };
  return (
    <section>
      <div className="row heading">
        <h2>Said of pictures that are not in this review</h2>
        <span className="muted">{count(orphans.length, 'picture')}</span>
      </div>
      <ul className="orphans">
        {orphans.map(({ id, decision, note }) => (
          <li key={id} className="panel">
            <div className="row heading">
              <code>{id}</code>
              {decision && (
                <span className="badge" data-tone={decision === 'approved' ? 'good' : 'bad'}>
                  {DECISIONS[decision]}
                </span>
              )}
              <span className="actions">
                <button
                  type="button"
                  className="button"
                  aria-label={`Dismiss: ${id}`}
                  onClick={({ detail }) => detail < 2 && remove(id)}
                >
                  Dismiss
                </button>
              </span>
            </div>
            <p className="earlier">{note}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
