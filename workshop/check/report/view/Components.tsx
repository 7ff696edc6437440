import type { ReactElement } from 'react';
import { groupBy } from '../../../lib/group-by.ts';
import { count } from '../../../lib/text.ts';
import type { Occurrence } from '../causes.ts';
import type { GroupedFinding } from '../grouped.ts';
import type { ReportedStory } from '../model.ts';
import { headlineOf, tallyOf } from '../wording.ts';
import { Disclosure } from './Disclosure.tsx';
import { FindingTitle } from './FindingTitle.tsx';
import { OccurrenceDetails } from './OccurrenceDetails.tsx';
import { PagedList } from './PagedList.tsx';
import { MarkedPicture } from './Pictures.tsx';
import { StatusBadge } from './StatusBadge.tsx';

interface StoryItemProps {
  story: ReportedStory;
  findings: GroupedFinding[];
  startsOpen: boolean;
}

function StoryItem({ story, findings, startsOpen }: StoryItemProps): ReactElement {
  const { id, name, status, tabStops } = story;
  const summary = (
    <>
      <StatusBadge status={status} /> <b>{name}</b>{' '}
      <span className="muted">{tallyOf(findings)}</span>
    </>
  );
  return (
    <Disclosure summary={summary} startsOpen={startsOpen}>
      <div className="story">
        <PagedList className="occurrences" items={findings} first={10} keyOf={(_, at) => at}>
          {(finding, at) => (
            <Disclosure startsOpen={at === 0} summary={<FindingTitle finding={finding} />}>
              <OccurrenceDetails story={story} finding={finding} />
            </Disclosure>
          )}
        </PagedList>
        {tabStops && (
          <Disclosure
            summary={count(tabStops.marks.length, 'tab stop')}
            startsOpen={findings.length === 0}
          >
            <MarkedPicture
              picture={tabStops}
              alt="The story, with its tab stops numbered"
              isNumbered
            />
          </Disclosure>
        )}
        <code className="muted">{id}</code>
      </div>
    </Disclosure>
  );
}

interface ComponentsProps {
  stories: ReportedStory[];
  occurrences: Occurrence[];
}

/** Those with most failed stories come first. */
export function Components({ stories, occurrences }: ComponentsProps): ReactElement {
  const byStory = groupBy(occurrences, ({ story }) => story.id);
  const failedIn = (own: ReportedStory[]): number =>
    own.filter(({ status }) => status === 'failed').length;
  const components = [...groupBy(stories, ({ component }) => component)].toSorted(
    ([, a], [, b]) => failedIn(b) - failedIn(a),
  );
  return (
    <section>
      <h2>Components</h2>
      <PagedList className="panel entries" items={components} keyOf={([name]) => name}>
        {([name, own]) => (
          <Disclosure
            className="entry"
            startsOpen={components.length === 1}
            summary={
              <span className="entry-summary">
                <b>{name}</b> <span className="reach">{headlineOf(own)}</span>
              </span>
            }
          >
            <PagedList className="occurrences" items={own} keyOf={({ id }) => id}>
              {(story) => (
                <StoryItem
                  story={story}
                  findings={byStory.get(story.id)?.map(({ finding }) => finding) ?? []}
                  startsOpen={own.length === 1}
                />
              )}
            </PagedList>
          </Disclosure>
        )}
      </PagedList>
    </section>
  );
}
