import { memo, type ReactElement } from 'react';
import { count } from '../../lib/text.ts';
import { baseName, differs, type Review } from '../model/review.ts';
import { MarkdownExport } from './MarkdownExport.tsx';
import { VerdictFile } from './VerdictFile.tsx';
import type { VerdictStore } from './verdict-store.ts';

function description({ base, browser, pictures, failures, skipped }: Review): string {
  const stories = new Set(pictures.map(({ storyId }) => storyId)).size;
  return [
    `${count(pictures.length, 'picture')} of ${count(stories, 'story', 'stories')}, in ${browser}.`,
    base && `${count(pictures.filter(differs).length, 'difference')} from ${baseName(base)}.`,
    failures.length > 0 && `${count(failures.length, 'story', 'stories')} failed.`,
    skipped.length > 0 && `${count(skipped.length, 'story', 'stories')} skipped.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const Header = memo(function Header({
  review,
  store,
}: {
  review: Review;
  store: VerdictStore;
}): ReactElement {
  return (
    <header>
      <div className="row title">
        <div>
          <h1>
            Contact sheet {review.change && <span className="muted">{review.change.branch}</span>}
          </h1>
          <p className="muted">{description(review)}</p>
        </div>
        <MarkdownExport review={review} store={store} />
        <VerdictFile review={review} store={store} />
      </div>
      {review.notes.map((note) => (
        <p key={note} className="notice earlier" data-tone="warning">
          {note}
        </p>
      ))}
    </header>
  );
});
