import { memo, useRef, useState, useSyncExternalStore, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { count } from '../../lib/text.ts';
import type { ReviewItem } from '../model/review.ts';
import { reviewStatusOf, tally } from '../verdicts/outcome.ts';
import { sharedReason, withReason } from '../verdicts/reason.ts';
import { annotate } from '../verdicts/verdict.ts';
import { approve, noteOn, requestChange, requestedIn, withdraw } from './decisions.ts';
import type { VerdictStore } from './verdict-store.ts';

interface GroupProps {
  items: ReviewItem[];
  /** How many more of its pictures the filters hide. */
  hidden: number;
  name: string;
  noun: 'story' | 'component';
  store: VerdictStore;
}

/** Decides for every picture of a story or a component that is on show. */
export const GroupDecision = memo(function GroupDecision({
  items,
  hidden,
  name,
  noun,
  store,
}: GroupProps): ReactElement | null {
  const { verdicts } = useSyncExternalStore(store.subscribe, store.snapshot);
  const field = useRef<HTMLTextAreaElement>(null);
  const requestButton = useRef<HTMLButtonElement>(null);
  const [isReasonOpen, setIsReasonOpen] = useState(false);
  if (items.length < 2 || items[0]?.status === 'failed') return null;

  const { approved, exempt } = tally(items, verdicts);
  const isApproved = approved > 0 && approved + exempt === items.length;
  const requested = requestedIn(items, verdicts);
  const isRequested = requested.length === items.length;
  const reason = sharedReason(items.map((item) => noteOn(item, verdicts)));
  const scope = hidden > 0 ? `${items.length} shown of ${items.length + hidden}` : noun;
  const withdrawal = `Withdraw ${count(requested.length, 'request')}`;

  const toggleApproval = (): void => {
    if (!isApproved) return approve(store, items, name);
    const given = items.filter((item) => reviewStatusOf(item, verdicts) === 'approved');
    withdraw(store, given, name);
  };
  const request = (): void => {
    flushSync(() => {
      requestChange(store, items, name);
      setIsReasonOpen(true);
    });
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  };
  const withdrawRequests = (): void => {
    withdraw(store, requested, name);
    requestButton.current?.focus();
  };
  const writeReason = (text: string): void =>
    store.record(items, (fingerprint, earlier) =>
      annotate(fingerprint, earlier, withReason(earlier.note, reason, text)),
    );

  return (
    <>
      <div className="row actions">
        {requested.length > 1 && (
          <button
            type="button"
            className="button"
            aria-label={`${withdrawal}: ${name}`}
            onClick={({ detail }) => detail < 2 && withdrawRequests()}
          >
            {withdrawal}
          </button>
        )}
        {exempt < items.length && (
          <button
            type="button"
            className="button"
            data-tone="good"
            aria-label={`Approve ${scope}: ${name}`}
            aria-pressed={isApproved}
            onClick={({ detail }) => detail < 2 && toggleApproval()}
          >
            Approve {scope}
          </button>
        )}
        <button
          ref={requestButton}
          type="button"
          className="button"
          data-tone="bad"
          aria-label={`Change ${scope}: ${name}`}
          aria-pressed={isRequested}
          onClick={request}
        >
          Change {scope}
        </button>
      </div>
      {isReasonOpen && isRequested && (
        <label className="reason">
          Reason, for all {items.length} pictures
          <textarea
            ref={field}
            className="field"
            dir="auto"
            value={reason}
            onChange={({ target }) => writeReason(target.value)}
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Escape' && !nativeEvent.isComposing && requestButton.current?.focus()
            }
          />
        </label>
      )}
    </>
  );
});
