import type { ReactElement } from 'react';
import { kindOf, type GroupedFinding } from '../grouped.ts';
import { KindBadge } from './KindBadge.tsx';

/** A finding in a list of one story's. */
export function FindingTitle({ finding }: { finding: GroupedFinding }): ReactElement {
  const { rule, checks, target } = finding;
  return (
    <>
      <KindBadge kind={kindOf(finding)} />{' '}
      <b>{rule === 'not-checked' ? checks.join(', ') : rule}</b>{' '}
      {target && <code className="muted">{target}</code>}
    </>
  );
}
