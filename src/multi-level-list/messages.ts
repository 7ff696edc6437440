import { counted } from '../collection/counted.ts';
import type { Notice } from '../collection/ListStatus.tsx';
import { describeProblem, type ListProblem } from '../collection/problem.ts';
import { assertNever } from '../core/assert-never.ts';
import type { Item } from './model/items.ts';
import type { Announcement } from './use-tree-items.ts';
import type { TreeView } from './use-tree-view.ts';

export interface MultiLevelListMessages {
  empty: string;
  noMatches: (filter: string) => string;
  invalid: (problem: ListProblem) => string;
  /** Shown on a row while it loads. */
  rowLoading: string;
  /** Shown on a row whose load failed. */
  rowFailed: string;
  /** This and the rest are only spoken. */
  matches: (count: number) => string;
  loading: (item: Item) => string;
  loaded: (item: Item, count: number) => string;
  failed: (item: Item) => string;
}

export type Messages = Required<MultiLevelListMessages>;

export const MESSAGES: Messages = {
  empty: 'There are no items.',
  noMatches: (filter) => `Nothing matches "${filter}".`,
  invalid: describeProblem,
  rowLoading: 'Loading...',
  rowFailed: 'Failed. Retry',
  matches: (count) => `${counted(count, 'match', 'matches')}.`,
  loading: ({ content }) => `Loading ${content}.`,
  loaded: ({ content }, count) =>
    count === 0
      ? `${content} is empty.`
      : `Loaded ${counted(count, 'item', 'items')} in ${content}.`,
  failed: ({ content }) => `Could not load ${content}. Press Enter to retry.`,
};

export function noticeFor(
  view: TreeView,
  filter: string,
  announcement: Announcement | undefined,
  text: Messages,
): Notice {
  switch (view.state) {
    case 'empty':
      return { text: text.empty, tone: 'plain' };
    case 'populated':
      if (announcement) {
        return {
          text: announcement.text(text),
          tone: announcement.isProblem ? 'danger' : 'spoken',
        };
      }
      return { text: view.matchCount ? text.matches(view.matchCount) : '', tone: 'spoken' };
    case 'no-matches':
      return { text: text.noMatches(filter.trim()), tone: 'plain' };
    case 'invalid':
      return { text: text.invalid(view.problem), tone: 'danger' };
    default:
      return assertNever(view);
  }
}
