import { useState } from 'react';
import type { ListProblem } from '../collection/problem.ts';
import { useControllable, type Timing } from '../core/use-controllable.ts';
import { useLatest } from '../core/use-latest.ts';
import type { Messages } from './messages.ts';
import { applyChange } from './model/change.ts';
import type { List } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import { showsChange, type UserChange } from './model/shows-change.ts';
import { problemOf } from './model/validate.ts';
import type { MultiLevelListProps } from './props.ts';

export interface Announcement {
  text(messages: Messages): string;
  /** Shown under the rows as well as spoken. */
  isProblem?: boolean;
  /** Keeps it unsaid until the list passes. */
  when?(items: List): boolean;
}

interface ChangeOptions {
  timing?: Timing;
  /** Said once the list shows the change. */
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

  const [announcement, announce] = useState<Announcement>();
  if (announcement?.when?.(items)) announce({ text: announcement.text });
  // A new filter has its own count to announce.
  const [lastFilter, setLastFilter] = useState(filter);
  if (lastFilter !== filter) {
    setLastFilter(filter);
    announce(undefined);
  }

  const change: TreeItems['change'] = (plan, { timing, onSettled, ...how } = {}) => {
    const run = (before: List): { next: List; isShown(now: List): boolean } | undefined => {
      const made = findProblem(before) ? undefined : plan(before);
      if (!made) return undefined;
      let next = before;
      const problem = problemOf(() => (next = applyChange(before, made)));
      if (problem) how.onInvalid?.(problem);
      if (next === before) return undefined;

      const isShown = (now: List): boolean => now === next || showsChange(before, made, now);
      if (how.announce) announce({ text: how.announce, when: isShown });
      onChange.current?.(made);
      return { next, isShown };
    };
    dispatch({ run, onSettled }, timing);
  };

  return { items, change, announce, announcement: announcement?.when ? undefined : announcement };
}
