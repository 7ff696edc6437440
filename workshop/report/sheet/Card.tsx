import {
  memo,
  useRef,
  useState,
  useSyncExternalStore,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import { fullName, type Item } from '../../review/model.ts';
import {
  DECISIONS,
  annotate,
  decisionOn,
  fingerprintOf,
  hasLapsed,
  opinionOn,
  type Decision,
} from '../../review/verdicts/verdict.ts';
import { count } from '../../text.ts';
import { Comparison, LinkedPicture, type View } from './Comparison.tsx';
import { decideOn } from './decisions.ts';
import type { VerdictStore } from './verdict-store.ts';

const BADGES: Record<Item['status'], string | null> = {
  changed: 'accent',
  added: 'good',
  removed: 'bad',
  failed: 'bad',
  unsteady: 'warning',
  unchanged: 'plain',
  uncompared: null,
};

export const cardId = (id: string): string => `card-${id}`;

interface CardProps {
  item: Item;
  view: View;
  /** The widest picture of the story. All are drawn to its scale, so that narrow looks narrow. */
  widest: number;
  isCurrent: boolean;
  store: VerdictStore;
}

function Subject({
  item,
  view,
  widest,
}: Pick<CardProps, 'item' | 'view' | 'widest'>): ReactElement {
  if (item.status === 'failed')
    return (
      <pre className="notice" data-tone="bad">
        {item.error}
      </pre>
    );
  return (
    <>
      {item.status === 'changed' ? (
        <Comparison picture={item} view={view} />
      ) : (
        <LinkedPicture image={item.image} alt={fullName(item)} scale={widest} />
      )}
      {item.status === 'unsteady' && (
        <p className="muted">It will not hold still, so it was not compared.</p>
      )}
      {item.outOfFrame.slice(0, 3).map((remark, at) => (
        <p key={at} className="muted">
          Out of frame: {remark}
        </p>
      ))}
    </>
  );
}

export const Card = memo(function Card({
  item,
  isCurrent,
  store,
  ...rest
}: CardProps): ReactElement {
  const given = useSyncExternalStore(store.subscribe, () => store.snapshot().verdicts.get(item.id));
  const field = useRef<HTMLTextAreaElement>(null);
  const [isNoteOpen, setIsNoteOpen] = useState(false);
  const fingerprint = fingerprintOf(item);
  const opinion = opinionOn(fingerprint, given);
  const decision = decisionOn(fingerprint, opinion);
  const badge = BADGES[item.status];

  const openNote = (): void => {
    flushSync(() => setIsNoteOpen(true));
    field.current?.focus();
  };
  const choose = (value: Decision, { detail }: MouseEvent): void => {
    // The second click of a double click must not take back the first.
    if (detail < 2) decideOn(store, [item], decision === value ? null : value, fullName(item));
    // What is typed next is the reason, and must not be taken for shortcuts.
    if (value === 'needs-change' && (detail > 1 || decision !== value)) openNote();
  };
  const choice = (value: Decision, label: string, tone: string): ReactElement => (
    <button
      type="button"
      className="button"
      data-tone={tone}
      aria-pressed={decision === value}
      onClick={(event) => choose(value, event)}
    >
      {label}
    </button>
  );

  return (
    <div
      role="group"
      id={cardId(item.id)}
      aria-label={fullName(item)}
      aria-current={isCurrent || undefined}
      tabIndex={-1}
      className="card panel"
      data-item={item.id}
      data-status={item.status}
      data-decision={decision}
    >
      <p className="caption">
        <span>
          <b>{item.status === 'failed' ? 'No picture' : item.caption}</b>{' '}
          <span className="muted">{item.story}</span>
        </span>
        {badge && (
          <span className="badge" data-tone={badge}>
            {item.status === 'changed' ? `${count(item.pixels, 'pixel')} changed` : item.status}
          </span>
        )}
      </p>
      <Subject item={item} {...rest} />
      {hasLapsed(fingerprint, opinion) && (
        <p className="notice" data-tone="warning">
          {opinion.decision
            ? `Lapsed: “${DECISIONS[opinion.decision]}” was for an earlier picture.`
            : 'The picture has changed since this was last reviewed.'}
        </p>
      )}
      <div className="row actions">
        {item.status !== 'failed' && choice('approved', 'Approve', 'good')}
        {choice('needs-change', 'Needs change', 'bad')}
        <button type="button" className="button" data-opens-note onClick={openNote}>
          Note
        </button>
      </div>
      {opinion.resolved && opinion.resolved !== opinion.note && (
        <p className="muted earlier">Earlier note: {opinion.resolved}</p>
      )}
      {(isNoteOpen || opinion.note || decision === 'needs-change') && (
        <textarea
          ref={field}
          className="field"
          aria-label="Note"
          dir="auto"
          value={opinion.note}
          // Deleting the last letter must not take the field away.
          onFocus={() => setIsNoteOpen(true)}
          onChange={({ target }) =>
            store.record([item], (now, earlier) => annotate(now, earlier, target.value))
          }
        />
      )}
    </div>
  );
});

export function openNoteOf(id: string): void {
  document.getElementById(cardId(id))?.querySelector<HTMLElement>('[data-opens-note]')?.click();
}
