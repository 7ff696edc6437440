import type { ReactElement } from 'react';
import type { FindingKind } from '../grouped.ts';
import { KIND_WORDS } from '../wording.ts';

const TONES: Record<FindingKind, string | undefined> = {
  error: 'bad',
  todo: 'accent',
  known: 'warning',
  waived: 'warning',
  note: 'warning',
  'not-checked': undefined,
};

export function KindBadge({ kind }: { kind: FindingKind }): ReactElement {
  return (
    <span className="badge" data-tone={TONES[kind]}>
      {KIND_WORDS[kind].label}
    </span>
  );
}
