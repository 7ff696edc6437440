import type { ReactElement } from 'react';
import { lineText } from '../grouped.ts';
import type { UnseenState } from '../model.ts';
import { UNSEEN_ADVICE, UNSEEN_HEADING } from '../wording.ts';
import { KindBadge } from './KindBadge.tsx';
import { PagedList } from './PagedList.tsx';
import { Prose } from './Prose.tsx';

function Title({ component, condition }: UnseenState): ReactElement {
  const isWhole = condition === `all of \`${component}\``;
  return isWhole ? (
    <>
      All of <b>{component}</b>
    </>
  ) : (
    <>
      <b>{component}</b>, <Prose text={condition} />
    </>
  );
}

export function Unseen({ states }: { states: UnseenState[] }): ReactElement {
  return (
    <section>
      <h2>{UNSEEN_HEADING}</h2>
      <p className="muted">
        <Prose text={UNSEEN_ADVICE} />
      </p>
      <PagedList className="panel entries" items={states} first={10} keyOf={(_, at) => at}>
        {(state) => (
          <p className="entry-summary unseen" tabIndex={-1}>
            <span className="entry-title">
              <KindBadge kind={state.severity} /> <Title {...state} />
            </span>{' '}
            <code className="muted">{lineText(state)}</code>
          </p>
        )}
      </PagedList>
    </section>
  );
}
