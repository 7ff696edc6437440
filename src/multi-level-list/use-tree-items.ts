import type { ListProblem } from '../collection/problem.ts';
import type { Proposal } from '../core/change-queue.ts';
import { useControllable, type Timing } from '../core/use-controllable.ts';
import { useLatest } from '../core/use-latest.ts';
import type { Messages } from './messages.ts';
import { applyChange } from './model/change.ts';
import type { List } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import { showsChange, type UserChange } from './model/shows-change.ts';
import { problemOf } from './model/validate.ts';
import type { MultiLevelListProps } from './props.ts';
import { useStateFor } from './use-state-for.ts';

export interface Announcement {
  text(messages: Messages): string;
  /** Shown under the rows as well as spoken. */
  isProblem?: boolean;
}

interface ChangeOptions {
  timing?: Timing;
  /** Said once the list shows the change, and never if it is refused. */
  announce?: Announcement['text'];
  /** Called in place of a change that would make the list invalid. */
  onInvalid?(problem: ListProblem): void;
  onSettled?(): void;
}

export interface TreeItems {
  items: List;
  /** Every change goes through here. `plan` gets the list as it is when the change's turn comes. */
  change(plan: (items: List) => UserChange | undefined, options?: ChangeOptions): void;
  announcement: Announcement | undefined;
  announce(announcement: Announcement | undefined): void;
}

/** The list, the one way to change it, and what is said of the latest change. */
export function useTreeItems(props: MultiLevelListProps, filter: string): TreeItems {
  const { defaultItems = [], onItemsChange } = props;
  const [items, dispatch] = useControllable(props.items, defaultItems, onItemsChange);
  const onChange = useLatest(props.onChange);

  // A new filter has its own count to announce.
  const [announcement, announce] = useStateFor<Announcement | undefined>(filter, undefined);

  const change: TreeItems['change'] = (
    plan,
    { timing, announce: text, onInvalid, onSettled } = {},
  ) => {
    let proposal: Proposal<List> | undefined;
    const run = (before: List): typeof proposal => {
      const made = findProblem(before) ? undefined : plan(before);
      if (!made) return undefined;
      let next = before;
      const problem = problemOf(() => (next = applyChange(before, made)));
      if (problem) onInvalid?.(problem);
      if (next === before) return undefined;
      onChange.current?.(made);
      proposal = { next, isShown: (now) => now === next || showsChange(before, made, now) };
      return proposal;
    };
    const settle = (now: List): void => {
      if (text && proposal) announce(proposal.isShown(now) ? { text } : undefined);
      onSettled?.();
    };
    dispatch({ run, onSettled: settle }, timing);
  };

  return { items, change, announce, announcement };
}
