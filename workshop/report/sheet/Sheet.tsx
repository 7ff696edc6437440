import { useEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from 'react';
import { count, differs, type Review } from '../../review/model.ts';
import { Export } from './Export.tsx';
import { NO_FILTER, applyFilter } from './filter.ts';
import { Filters } from './Filters.tsx';
import { toMarkdown } from './markdown.ts';
import { Pictures } from './Pictures.tsx';
import { SHORTCUTS, goToFirstPicture, onShortcut } from './shortcuts.ts';
import { StorageNotice } from './StorageNotice.tsx';
import type { VerdictStore } from './verdict-store.ts';
import { decisionOn, type Decision } from './verdicts.ts';
import './styles.css';

function headline({ base, pictures, failures }: Review): string {
  const stories = new Set(pictures.map(({ storyId }) => storyId)).size;
  const differences = count(pictures.filter(differs).length, 'difference');
  return [
    `${count(pictures.length, 'picture')} of ${count(stories, 'story', 'stories')}.`,
    ...(base ? [`${differences} from ${base.ref} (${base.commit.slice(0, 7)}).`] : []),
    ...(failures.length > 0 ? [`${count(failures.length, 'story', 'stories')} failed.`] : []),
  ].join(' ');
}

export function Sheet({ review, store }: { review: Review; store: VerdictStore }): ReactElement {
  const { verdicts, trouble, hasUnsaved } = useSyncExternalStore(store.subscribe, store.snapshot);
  // The filter sees the verdicts as they were when it was set, so no picture vanishes under the hand.
  const [{ filter, asOf }, setQuery] = useState({ filter: NO_FILTER, asOf: verdicts });
  const shown = useMemo(() => applyFilter(review, filter, asOf), [review, filter, asOf]);

  useEffect(() => {
    addEventListener('keydown', onShortcut);
    return () => removeEventListener('keydown', onShortcut);
  }, []);

  const tally = (decision: Decision | null): number =>
    review.pictures.filter((each) => decisionOn(each, verdicts[each.id]) === decision).length;

  return (
    <div className="cw-root sheet">
      <header className="sheet-head">
        <div className="sheet-title">
          <div>
            <h1>Contact sheet</h1>
            <p>{headline(review)}</p>
          </div>
          <p role="status" aria-label="Sign-off">
            <b>{tally('approved')}</b> approved · <b>{tally('needs-change')}</b> to change ·{' '}
            <b>{tally(null)}</b> to review
          </p>
          <Export markdown={() => toMarkdown(review, verdicts)} />
        </div>
        <StorageNotice
          trouble={trouble}
          hasUnsaved={hasUnsaved}
          onSetAside={() => {
            store.setAside();
            // The button is about to go, and focus must not go with it.
            goToFirstPicture();
          }}
        />
        <Filters
          review={review}
          filter={filter}
          onChange={(next) => setQuery({ filter: next, asOf: verdicts })}
        />
        <div className="sheet-keys">
          <button type="button" className="cw-button sheet-small" onClick={goToFirstPicture}>
            Start reviewing
          </button>
          {Object.entries(SHORTCUTS).map(([key, { does }]) => (
            <span key={key}>
              <kbd>{key.toUpperCase()}</kbd> {does}
            </span>
          ))}
          <span>
            <kbd>Esc</kbd> leave the note
          </span>
          <p role="status" aria-label="Shown">
            {shown.pictures.length < review.pictures.length &&
              `Showing ${shown.pictures.length} of ${review.pictures.length}`}
          </p>
        </div>
      </header>
      <main data-one-mode={filter.mode !== '' || undefined}>
        <Pictures review={shown} verdicts={verdicts} record={store.record} />
        {shown.pictures.length + shown.failures.length === 0 && (
          <p className="sheet-empty">No picture matches these filters.</p>
        )}
      </main>
    </div>
  );
}
