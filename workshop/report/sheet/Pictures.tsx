import { useState, type ReactElement, type ReactNode } from 'react';
import { DIFFERENCES, count, differs, type Picture, type Review } from '../../review/model.ts';
import { Card } from './Card.tsx';
import { ViewChoice, type View } from './Comparison.tsx';
import type { VerdictStore } from './verdict-store.ts';
import type { Verdicts } from './verdicts.ts';

const TITLES = { changed: 'Changed', added: 'Added', removed: 'Removed' };

function groups(pictures: Picture[], key: keyof Picture): { first: Picture; all: Picture[] }[] {
  const found = new Map<unknown, { first: Picture; all: Picture[] }>();
  for (const picture of pictures) {
    const group = found.get(picture[key]) ?? { first: picture, all: [] };
    group.all.push(picture);
    found.set(picture[key], group);
  }
  return [...found.values()];
}

interface SectionProps {
  title: string;
  size: string;
  tools?: ReactNode;
  children: ReactNode;
}

function Section({ title, size, tools, children }: SectionProps): ReactElement {
  return (
    <section className="sheet-section">
      <header>
        <h2>{title}</h2>
        <p>{size}</p>
        {tools}
      </header>
      {children}
    </section>
  );
}

interface PicturesProps {
  review: Review;
  verdicts: Verdicts;
  record: VerdictStore['record'];
}

/** Failures, then differences, then the rest by component and state. */
export function Pictures({ review, verdicts, record }: PicturesProps): ReactElement {
  const { pictures, failures } = review;
  const [view, setView] = useState<View>('Side by side');

  const stories = (some: Picture[]): ReactElement[] =>
    groups(some, 'storyId').map(({ first, all }) => (
      <div key={first.storyId} className="sheet-story">
        <h3>
          {differs(first) && `${first.component}: `}
          {first.story} <code>{first.state}</code>
        </h3>
        <div className="sheet-cards">
          {all.map((picture) => (
            <Card
              key={picture.id}
              verdict={verdicts[picture.id]}
              picture={picture}
              view={view}
              widest={Math.max(...all.map(({ image }) => image.width))}
              record={record}
            />
          ))}
        </div>
      </div>
    ));

  const rest = pictures.filter((picture) => !differs(picture));
  return (
    <>
      {failures.length > 0 && (
        <Section title="Failed" size={count(failures.length, 'story', 'stories')}>
          {failures.map(({ storyId, component, story, error }) => (
            <div key={storyId} className="sheet-story">
              <h3>{`${component}: ${story}`}</h3>
              <p className="cw-notice sheet-error" data-tone="danger">
                {error}
              </p>
            </div>
          ))}
        </Section>
      )}
      {DIFFERENCES.map((status) => {
        const all = pictures.filter((picture) => picture.status === status);
        if (all.length === 0) return null;
        const tools = status === 'changed' && <ViewChoice view={view} onChange={setView} />;
        return (
          <Section
            key={status}
            title={TITLES[status]}
            size={count(all.length, 'picture')}
            tools={tools}
          >
            {stories(all)}
          </Section>
        );
      })}
      {groups(rest, 'component').map(({ first, all }) => (
        <Section
          key={first.component}
          title={first.component}
          size={count(all.length, review.base ? 'unchanged picture' : 'picture')}
        >
          {stories(groups(all, 'state').flatMap((state) => state.all))}
        </Section>
      ))}
    </>
  );
}
