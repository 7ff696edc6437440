import {
  memo,
  useRef,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import { count } from '../../lib/text.ts';
import { fullName, type ReviewItem } from '../model/review.ts';
import { annotated, newerApprovals } from '../verdicts/changes.ts';
import { needsApproval } from '../verdicts/outcome.ts';
import {
  DECISIONS,
  decisionOn,
  fingerprintOf,
  isApproval,
  isOutOfDate,
  isRequest,
  opinionOn,
} from '../verdicts/verdict.ts';
import { Comparison, LinkedPicture, type ComparisonView } from './Comparison.tsx';
import { approve, removeApproval, requestChange, withdraw } from './decisions.ts';
import type { VerdictStore } from './verdict-store.ts';

const BADGES: Record<ReviewItem['status'], string> = {
  changed: 'accent',
  added: 'good',
  removed: 'bad',
  failed: 'bad',
  unsteady: 'warning',
  unchanged: 'plain',
  uncompared: 'warning',
};

function badgeText(item: ReviewItem): string {
  if (item.status === 'changed') return `${count(item.pixels, 'pixel')} changed`;
  if (item.status === 'uncompared') return 'not all compared';
  return item.status === 'unsteady' ? 'unstable' : item.status;
}

export const cardId = (id: string): string => `card-${id}`;

/** The id of the item whose card holds this element. */
export const cardOf = (element: Element): string | undefined =>
  element.closest<HTMLElement>('[data-item]')?.dataset.item;

interface CardProps {
  item: ReviewItem;
  view: ComparisonView;
  isCurrent: boolean;
  store: VerdictStore;
}

function Subject({ item, view }: Pick<CardProps, 'item' | 'view'>): ReactElement {
  if (item.status === 'failed')
    return (
      <>
        <p className="notice" data-tone="bad">
          This story does not work, so it has no pictures. A developer has to fix it.
        </p>
        <details>
          <summary>What went wrong</summary>
          <pre>{item.error}</pre>
        </details>
      </>
    );
  return (
    <>
      {'before' in item ? (
        <Comparison picture={item} view={view} />
      ) : (
        <LinkedPicture
          image={item.image}
          alt={fullName(item)}
          scale={item.image.width}
          movingParts={item.movingParts}
        />
      )}
      {item.movingParts.length > 0 && (
        <p className="muted">The striped part will not hold still, so it cannot be compared.</p>
      )}
      {item.outOfFrame.slice(0, 3).map((remark, at) => (
        <p key={at} className="muted">
          Out of frame: {remark}
        </p>
      ))}
    </>
  );
}

/** A picture that stands alone makes its card as wide as itself, so that its text can be read. */
function widthOf(item: ReviewItem): CSSProperties & { '--picture-width'?: string } {
  return item.status === 'failed' ? {} : { '--picture-width': `${item.image.width}px` };
}

export const Card = memo(function Card({
  item,
  isCurrent,
  store,
  ...rest
}: CardProps): ReactElement {
  const given = useSyncExternalStore(store.subscribe, () => store.snapshot().verdicts.get(item.id));
  const field = useRef<HTMLTextAreaElement>(null);
  const requestButton = useRef<HTMLButtonElement>(null);
  const [isNoteOpen, setIsNoteOpen] = useState(false);
  const fingerprint = fingerprintOf(item);
  const opinion = opinionOn(fingerprint, given);
  const decision = decisionOn(fingerprint, opinion);
  const { base, time } = store.review;
  // With no base no picture is compared, so a badge would tell nothing.
  const hasBadge = base !== null || item.status !== 'uncompared';
  const isSuperseded = newerApprovals(given ?? [], fingerprint, time).length > 0;

  const name = fullName(item);
  const isRequested = isRequest(opinion);
  const canApprove = item.status !== 'failed' && (needsApproval(item) || opinion.decision !== null);

  const openNote = (): void => {
    flushSync(() => setIsNoteOpen(true));
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  };
  const toggleApproval = ({ detail }: MouseEvent): void => {
    // The second click of a double click must not take back the first.
    if (detail > 1) return;
    if (decision === 'approved') removeApproval(store, [item], name);
    else approve(store, [item], name);
  };
  // Whoever presses it again has more to say, so it does not take the request back.
  const request = (): void => {
    requestChange(store, item);
    openNote();
  };
  const withdrawRequest = (): void => {
    withdraw(store, [item], name, isRequest);
    requestButton.current?.focus();
  };

  return (
    <div
      role="group"
      id={cardId(item.id)}
      aria-label={name}
      aria-current={isCurrent || undefined}
      tabIndex={-1}
      className="card panel"
      data-item={item.id}
      data-status={item.status}
      data-decision={decision}
      style={widthOf(item)}
    >
      <p className="caption">
        <span>
          <b>{item.status === 'failed' ? 'No picture' : item.caption}</b>{' '}
          <span className="muted">{item.story}</span>
        </span>
        {hasBadge && (
          <span className="badge" data-tone={BADGES[item.status]}>
            {badgeText(item)}
          </span>
        )}
      </p>
      <Subject item={item} {...rest} />
      {isSuperseded && (
        <p className="notice" data-tone="warning">
          A newer run has another picture here, which has been approved.
        </p>
      )}
      {isOutOfDate(fingerprint, opinion) && !(isSuperseded && isApproval(opinion)) && (
        <p className="notice" data-tone="warning">
          {opinion.decision
            ? `Out of date: “${DECISIONS[opinion.decision]}” was for an earlier picture.`
            : 'The picture has changed since this was last reviewed.'}
        </p>
      )}
      <div className="row actions">
        {canApprove && (
          <button
            type="button"
            className="button"
            data-tone="good"
            aria-pressed={decision === 'approved'}
            onClick={toggleApproval}
          >
            Approve
          </button>
        )}
        <button
          ref={requestButton}
          type="button"
          className="button"
          data-tone="bad"
          aria-pressed={decision === 'needs-change'}
          onClick={request}
        >
          Needs change
        </button>
        <button type="button" className="button" data-opens-note onClick={openNote}>
          Note
        </button>
        {isRequested && (
          <button
            type="button"
            className="button"
            onClick={({ detail }) => detail < 2 && withdrawRequest()}
          >
            Withdraw
          </button>
        )}
      </div>
      {(isNoteOpen || opinion.note || decision === 'needs-change') && (
        <textarea
          ref={field}
          className="field"
          aria-label="Note"
          dir="auto"
          value={opinion.note}
          // Deleting the last letter must not take the field away.
          onFocus={() => setIsNoteOpen(true)}
          onChange={({ target }) => store.type([item.id], annotated(target.value))}
        />
      )}
      {opinion.resolved && <p className="muted earlier">Earlier note: {opinion.resolved}</p>}
    </div>
  );
});

export function openNoteOf(id: string): void {
  document.getElementById(cardId(id))?.querySelector<HTMLElement>('[data-opens-note]')?.click();
}
