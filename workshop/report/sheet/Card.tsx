import { memo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { caption, count, fullName, type Picture } from '../../review/model.ts';
import { Comparison, type View } from './Comparison.tsx';
import { LinkedPhoto } from './Photo.tsx';
import type { VerdictStore } from './verdict-store.ts';
import { DECISIONS, decisionOn, hasLapsed, type Decision, type Verdict } from './verdicts.ts';

interface CardProps {
  picture: Picture;
  verdict: Verdict | undefined;
  view: View;
  /** The widest picture of the story. All are drawn to its scale, so that narrow looks narrow. */
  widest: number;
  record: VerdictStore['record'];
}

export const Card = memo(function Card(props: CardProps): ReactElement {
  const { picture, verdict, view, widest, record } = props;
  const note = useRef<HTMLTextAreaElement>(null);
  const [isNoteOpen, setIsNoteOpen] = useState(false);
  const decision = decisionOn(picture, verdict);
  const { cutFrom, width, height } = picture.image;

  const openNote = (): void => {
    flushSync(() => setIsNoteOpen(true));
    note.current?.focus();
  };

  const choice = (value: Decision, label: string): ReactElement => (
    <button
      type="button"
      className="cw-button sheet-small"
      data-action={value}
      aria-pressed={decision === value}
      onClick={() => record(picture, { decision: decision === value ? null : value })}
    >
      {label}
    </button>
  );

  return (
    <div
      role="group"
      aria-label={fullName(picture)}
      tabIndex={-1}
      className="sheet-card"
      data-status={picture.status}
      data-decision={decision}
    >
      <p className="sheet-caption">
        {caption(picture)}
        {picture.status === 'changed' && <span>{count(picture.pixels, 'pixel')} changed</span>}
      </p>
      {picture.status === 'changed' ? (
        <Comparison picture={picture} view={view} />
      ) : (
        <div style={{ width: `${(100 * width) / widest}%` }}>
          <LinkedPhoto image={picture.image} alt={fullName(picture)} />
        </div>
      )}
      {cutFrom && (
        <p className="sheet-remark">
          The top {height} px of {cutFrom}.
        </p>
      )}
      {hasLapsed(picture, verdict) && (
        <p className="sheet-remark" data-tone="lapsed">
          {verdict.decision
            ? `Lapsed: “${DECISIONS[verdict.decision]}” was for an earlier picture.`
            : 'The picture has changed since this was last reviewed.'}
        </p>
      )}
      <div className="sheet-actions">
        {choice('approved', 'Approve')}
        {choice('needs-change', 'Needs change')}
        <button
          type="button"
          className="cw-button sheet-small"
          data-action="note"
          onClick={openNote}
        >
          Note
        </button>
      </div>
      {(isNoteOpen || verdict?.note || decision === 'needs-change') && (
        <textarea
          ref={note}
          className="cw-input"
          aria-label="Note"
          dir="auto"
          value={verdict?.note ?? ''}
          // Deleting the last letter must not take the field away.
          onFocus={() => setIsNoteOpen(true)}
          onChange={(event) => record(picture, { note: event.target.value })}
        />
      )}
    </div>
  );
});
