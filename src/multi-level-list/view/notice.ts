import type { ListNotice } from '../../collection/ListStatus.tsx';
import { assertNever } from '../../core/assert-never.ts';
import type { ActiveMove } from '../behaviour/use-moving.ts';
import type { MultiLevelListMessages } from '../messages.ts';
import type { Announcement } from '../state/announcement.ts';
import type { TreeState } from '../use-tree-state.ts';

const spoken = (text: string): ListNotice => ({ text, tone: 'spoken' });

function describeAnnouncement(
  announcement: Announcement,
  text: MultiLevelListMessages,
): ListNotice {
  switch (announcement.kind) {
    case 'loading':
      return spoken(text.loading(announcement.item));
    case 'loaded':
      return spoken(text.loaded(announcement.item, announcement.count));
    case 'load-failed': {
      const { item, problem } = announcement;
      if (!problem) return spoken(text.failed(item));
      return { text: `${text.invalid(problem)} ${text.failed(item)}`, tone: 'danger' };
    }
    case 'renamed':
      return spoken(text.renamed(announcement.item, announcement.name));
    case 'moved':
      return spoken(text.moved(announcement.items, announcement.place, announcement.target));
    case 'move-cancelled':
      return spoken(text.moveCancelled);
    case 'move-invalid':
      return { text: text.invalid(announcement.problem), tone: 'danger' };
    default:
      return assertNever(announcement);
  }
}

/** What is said at each step of a move. */
function describeStep(move: ActiveMove, text: MultiLevelListMessages): string {
  const { item, drop } = move.target;
  if (item && drop) return text.dropAt(drop.place, item);
  if (item && item.id !== move.id) return text.cannotDrop(item);
  const what = text.moving(move.items);
  return move.by === 'steps' ? `${what} ${text.moveKeys}` : what;
}

/** What the status region holds. */
export function noticeFor(
  { view, filter, announcement }: Pick<TreeState, 'view' | 'filter' | 'announcement'>,
  move: ActiveMove | undefined,
  text: MultiLevelListMessages,
): ListNotice {
  switch (view.state) {
    case 'empty':
      return { text: text.empty };
    case 'populated':
      if (move) return spoken(describeStep(move, text));
      if (announcement) return describeAnnouncement(announcement, text);
      return spoken(view.matchCount ? text.matches(view.matchCount) : '');
    case 'no-matches':
      return { text: text.noMatches(filter.trim()) };
    case 'invalid':
      return { text: text.invalid(view.problem), tone: 'danger' };
    default:
      return assertNever(view);
  }
}
