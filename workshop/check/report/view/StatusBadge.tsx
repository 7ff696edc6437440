import type { ReactElement } from 'react';
import type { ReportedStory } from '../model.ts';

const STATUSES = {
  failed: { label: 'Failed', tone: 'bad' },
  passed: { label: 'Passed', tone: 'good' },
  skipped: { label: 'Skipped', tone: undefined },
};

export function StatusBadge({ status }: Pick<ReportedStory, 'status'>): ReactElement {
  return (
    <span className="badge" data-tone={STATUSES[status].tone}>
      {STATUSES[status].label}
    </span>
  );
}
