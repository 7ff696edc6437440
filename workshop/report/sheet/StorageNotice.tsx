import { useEffect, type ReactElement } from 'react';
import type { Snapshot, Trouble } from './verdict-store.ts';

const CAUSES: Record<Trouble, string> = {
  blocked: 'This browser’s storage is blocked or full',
  unreadable: 'The verdicts stored here cannot be read and have been left untouched',
  newer: 'The verdicts stored here come from a newer contact sheet and have been left untouched',
};

interface StorageNoticeProps extends Pick<Snapshot, 'trouble' | 'hasUnsaved'> {
  onSetAside: () => void;
}

export function StorageNotice(props: StorageNoticeProps): ReactElement {
  const { trouble, hasUnsaved, onSetAside } = props;
  useEffect(() => {
    if (!hasUnsaved) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [hasUnsaved]);

  return (
    <div role="alert" className="sheet-trouble">
      {trouble && (
        <p className="cw-notice" data-tone="danger">
          {CAUSES[trouble]}, so your verdicts will not be kept. Export them before you leave.
        </p>
      )}
      {trouble && trouble !== 'blocked' && (
        <button type="button" className="cw-button" onClick={onSetAside}>
          Set the stored ones aside and keep mine
        </button>
      )}
    </div>
  );
}
