import type { ReactElement } from 'react';
import { groupBy } from '../../../lib/group-by.ts';
import { isOneCause, type Entry } from '../causes.ts';
import { KIND_WORDS, basisOf, placesOf, partOf, reachOf } from '../wording.ts';
import { stylesOf, titleOf, whyUncounted } from '../wording.ts';
import { Disclosure } from './Disclosure.tsx';
import { KindBadge } from './KindBadge.tsx';
import { OccurrenceDetails } from './OccurrenceDetails.tsx';
import { PagedList } from './PagedList.tsx';
import { Prose } from './Prose.tsx';
import { StyleText } from './StyleText.tsx';

const FIRST_OCCURRENCES = 6;

function EntryItem({ entry }: { entry: Entry }): ReactElement {
  const { kind, example, occurrences } = entry;
  const { first, more } = placesOf(entry);
  const styles = stylesOf(entry);
  const summary = (
    <span className="entry-summary">
      <span className="entry-title">
        <KindBadge kind={kind} />{' '}
        <b>
          <Prose text={titleOf(entry)} />
        </b>
      </span>{' '}
      <span className="reach">{reachOf(entry)}</span>{' '}
      <span className="entry-about muted">
        {styles.map((source) => (
          <span key={source.part}>
            {partOf(source)} <StyleText source={source} />{' '}
          </span>
        ))}
        {styles.length === 0 && isOneCause(entry) && example.finding.target && (
          <span>
            <code className="origin">{example.finding.target}</code>{' '}
          </span>
        )}
        {kind !== 'not-checked' && (
          <span>
            {example.finding.rule} · {basisOf(example.finding)}{' '}
          </span>
        )}
        <span>
          {first}
          {more}
        </span>
      </span>
    </span>
  );
  return (
    <Disclosure className="entry" summary={summary}>
      <PagedList
        className="occurrences"
        items={occurrences}
        first={FIRST_OCCURRENCES}
        keyOf={(_, at) => at}
      >
        {({ story, finding }, at) => (
          <Disclosure
            startsOpen={at === 0}
            summary={
              <>
                <b>
                  {story.component}, {story.name}
                </b>{' '}
                {finding.target && <code className="muted">{finding.target}</code>}
              </>
            }
          >
            <OccurrenceDetails story={story} finding={finding} />
          </Disclosure>
        )}
      </PagedList>
    </Disclosure>
  );
}

/** A section for each kind, with an entry for each cause or rule. */
export function Entries({ entries }: { entries: Entry[] }): ReactElement {
  return (
    <>
      {[...groupBy(entries, ({ kind }) => kind).values()].map((own) => {
        const [{ kind }] = own;
        return (
          <section key={kind}>
            <h2>{KIND_WORDS[kind].heading}</h2>
            {kind !== 'error' && (
              <p className="muted">
                <Prose text={whyUncounted(kind, own)} />
              </p>
            )}
            <PagedList
              className="panel entries"
              items={own}
              first={kind === 'error' ? 30 : 10}
              keyOf={({ key }) => key}
            >
              {(entry) => <EntryItem entry={entry} />}
            </PagedList>
          </section>
        );
      })}
    </>
  );
}
