import { memo, type ReactElement } from 'react';
import { groupBy } from '../../lib/group-by.ts';
import type { ReviewItem } from '../model/review.ts';
import { Card } from './Card.tsx';
import type { ComparisonView } from './Comparison.tsx';
import { GroupDecision } from './GroupDecision.tsx';
import type { VerdictStore } from './verdict-store.ts';

export interface Section {
  title: string;
  items: ReviewItem[];
  stories: [ReviewItem, ...ReviewItem[]][];
}

/** Failures first, then each component. */
export function sectionsOf(items: ReviewItem[]): Section[] {
  const groups = groupBy(items, (item) => (item.status === 'failed' ? '' : item.component));
  return [...groups].map(([component, own]) => ({
    title: component || 'Failed',
    items: own,
    stories: [...groupBy(own, ({ storyId }) => storyId).values()],
  }));
}

interface StoryProps {
  items: [ReviewItem, ...ReviewItem[]];
  /** How many more of its pictures the filters hide. */
  hidden: number;
  view: ComparisonView;
  /** The current card's id, if it is one of these. */
  current: string | undefined;
  store: VerdictStore;
}

export const Story = memo(function Story({
  items,
  hidden,
  current,
  ...shared
}: StoryProps): ReactElement {
  const [first] = items;
  return (
    <div className="story">
      <div className="row heading">
        <h3>{first.status === 'failed' ? `${first.component}: ${first.story}` : first.story}</h3>
        {first.status !== 'failed' && first.state && <code className="muted">{first.state}</code>}
        <GroupDecision
          items={items}
          hidden={hidden}
          name={`${first.component}, ${first.story}`}
          noun="story"
          store={shared.store}
        />
      </div>
      <div className="cards">
        {items.map((item) => (
          <Card key={item.id} item={item} isCurrent={item.id === current} {...shared} />
        ))}
      </div>
    </div>
  );
});
