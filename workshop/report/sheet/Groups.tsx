import { memo, useSyncExternalStore, type ReactElement } from 'react';
import { groupBy } from '../../group-by.ts';
import type { Item } from '../../review/model.ts';
import { strandedIn, tally } from '../../review/verdicts/outcome.ts';
import { DECISIONS, type Verdicts } from '../../review/verdicts/verdict.ts';
import { count } from '../../text.ts';
import { Card, openNoteOf } from './Card.tsx';
import type { View } from './Comparison.tsx';
import { decideOn } from './decisions.ts';
import type { VerdictStore } from './verdict-store.ts';

export interface Section {
  title: string;
  items: Item[];
  stories: [Item, ...Item[]][];
}

/** Failures first, then each component. */
export function sectionsOf(items: Item[]): Section[] {
  const groups = groupBy(items, (item) => (item.status === 'failed' ? '' : item.component));
  return [...groups].map(([component, own]) => ({
    title: component || 'Failed',
    items: own,
    stories: [...groupBy(own, ({ storyId }) => storyId).values()],
  }));
}

interface GroupProps {
  items: Item[];
  name: string;
  noun: 'story' | 'component';
  store: VerdictStore;
}

/** Decides for every picture of a story or a component that is on show. */
export const GroupDecision = memo(function GroupDecision({
  items,
  name,
  noun,
  store,
}: GroupProps): ReactElement | null {
  const isApproved = useSyncExternalStore(
    store.subscribe,
    () => tally(items, store.snapshot().verdicts).approved === items.length,
  );
  const [first] = items;
  if (!first || items.length < 2 || first.status === 'failed') return null;
  const request = (): void => {
    decideOn(store, items, 'needs-change', name);
    openNoteOf(first.id);
  };
  return (
    <div className="row actions">
      <button
        type="button"
        className="button"
        data-tone="good"
        aria-label={`Approve ${noun}: ${name}`}
        aria-pressed={isApproved}
        onClick={({ detail }) =>
          detail < 2 && decideOn(store, items, isApproved ? null : 'approved', name)
        }
      >
        Approve {noun}
      </button>
      <button
        type="button"
        className="button"
        aria-label={`Change ${noun}: ${name}`}
        onClick={request}
      >
        Change {noun}
      </button>
    </div>
  );
});

interface StoryProps {
  items: [Item, ...Item[]];
  view: View;
  /** The current card's id, if it is one of these. */
  current: string | undefined;
  store: VerdictStore;
}

export const Story = memo(function Story({ items, current, ...shared }: StoryProps): ReactElement {
  const [first] = items;
  const widest = Math.max(
    ...items.map((item) => (item.status === 'failed' ? 0 : item.image.width)),
  );
  return (
    <div className="story">
      <div className="row heading">
        <h3>{first.status === 'failed' ? `${first.component}: ${first.story}` : first.story}</h3>
        {first.status !== 'failed' && first.state && <code className="muted">{first.state}</code>}
        <GroupDecision
          items={items}
          name={`${first.component}, ${first.story}`}
          noun="story"
          store={shared.store}
        />
      </div>
      <div className="cards">
        {items.map((item) => (
          <Card
            key={item.id}
            item={item}
            widest={widest}
            isCurrent={item.id === current}
            {...shared}
          />
        ))}
      </div>
    </div>
  );
});

/** Requests and notes whose pictures this run lacks, as when their story has started to fail. */
export function Stranded({
  verdicts,
  present,
}: {
  verdicts: Verdicts;
  present: Set<string>;
}): ReactElement | null {
  const stranded = strandedIn(verdicts, present);
  if (stranded.length === 0) return null;
  return (
    <section>
      <div className="row heading">
        <h2>Said of pictures that are not in this review</h2>
        <span className="muted">{count(stranded.length, 'picture')}</span>
      </div>
      <ul className="stranded">
        {stranded.map(({ id, decision, note }) => (
          <li key={id} className="panel">
            <code>{id}</code>{' '}
            {decision && (
              <span className="badge" data-tone={decision === 'approved' ? 'good' : 'bad'}>
                {DECISIONS[decision]}
              </span>
            )}
            <p className="earlier">{note}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
