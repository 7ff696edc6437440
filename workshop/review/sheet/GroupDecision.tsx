import { memo, useRef, useState, useSyncExternalStore, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { count } from '../../lib/text.ts';
import type { ReviewItem } from '../model/review.ts';
import { tally } from '../verdicts/outcome.ts';
import {
  approve,
  groupWithdrawal,
  reasonOf,
  removeApproval,
  requestChangeOfGroup,
  requestedIn,
  withdraw,
  writeReason,
} from './decisions.ts';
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

  const { approved, exempt, 'needs-change': requests } = tally(items, verdicts);
  const isApproved = approved > 0 && approved + exempt === items.length;
  const isRequested = requests === items.length;
  const isWithdrawn = groupWithdrawal(items, name, verdicts);
  const withdrawable = requestedIn(items, verdicts, isWithdrawn).length;
  const withReason = requestedIn(items, verdicts, ({ group }) => group === name);
  const scope = hidden > 0 ? `${items.length} shown of ${items.length + hidden}` : noun;
  const withdrawal = `Withdraw ${count(withdrawable, 'request')}`;

  const toggleApproval = (): void => (isApproved ? removeApproval : approve)(store, items, name);
  const request = (): void => {
    flushSync(() => {
      requestChangeOfGroup(store, items, name);
      setIsReasonOpen(true);
    });
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  };
  const withdrawRequests = (): void => {
    withdraw(store, items, name, isWithdrawn);
    requestButton.current?.focus();
  };

  return (
    <>
      <div className="row actions">
        {withdrawable > 1 && (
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
      {isReasonOpen && withReason.length > 0 && (
        <label className="reason">
          Reason, for {withReason.length === items.length && 'all '}
          {count(withReason.length, 'picture')}
          <textarea
            ref={field}
            className="field"
            dir="auto"
            value={reasonOf(items, name, verdicts)}
            onChange={({ target }) => writeReason(store, withReason, name, target.value)}
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Escape' && !nativeEvent.isComposing && requestButton.current?.focus()
            }
          />
        </label>
      )}
    </>
  );
});
