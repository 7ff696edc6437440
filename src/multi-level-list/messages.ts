import { counted } from '../collection/counted.ts';
import { describeProblem, type ListProblem } from '../collection/problem.ts';
import type { DropPlace } from './model/drop.ts';
import type { Item } from './model/items.ts';

export interface MultiLevelListMessages {
  empty: string;
  noMatches: (filter: string) => string;
  invalid: (problem: ListProblem) => string;
  /** Shown on a row while it loads. */
  rowLoading: string;
  /** Shown on a row whose load failed. */
  rowFailed: string;
  /** Names a row's menu, and the button that opens it. */
  actions: (item: Item) => string;
  rename: string;
  nameLabel: (item: Item) => string;
  nameMissing: string;
  /** Shown when `validateName` throws. */
  renameFailed: string;
  /** Shown under the rows when a refused name has lost its field. */
  notRenamed: (item: Item, name: string, refusal: string) => string;
  move: string;
  moving: (items: readonly Item[]) => string;
  moveHint: string;
  before: string;
  into: string;
  after: string;
  cancel: string;
  /** This and the rest are only spoken. */
  matches: (count: number) => string;
  loading: (item: Item) => string;
  loaded: (item: Item, count: number) => string;
  failed: (item: Item) => string;
  renamed: (item: Item, name: string) => string;
  moveKeys: string;
  dropAt: (place: DropPlace, target: Item) => string;
  cannotDrop: (target: Item) => string;
  moved: (items: readonly Item[], place: DropPlace, target: Item) => string;
  moveCancelled: string;
}

const PLACES = { before: 'Before', into: 'Into', after: 'After' };

function named(items: readonly Item[]): string {
  const [first, second] = items;
  return first && !second ? first.content : counted(items.length, 'item', 'items');
}

export const MESSAGES: MultiLevelListMessages = {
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
  actions: ({ content }) => `Actions for ${content}`,
  rename: 'Rename',
  nameLabel: ({ content }) => `New name for ${content}`,
  nameMissing: 'Enter a name.',
  renameFailed: 'The name could not be checked. Try again.',
  notRenamed: ({ content }, name, refusal) =>
    name
      ? `${content} was not renamed to "${name}". ${refusal}`
      : `${content} was not renamed. ${refusal}`,
  move: 'Move',
  moving: (items) => `Moving ${named(items)}.`,
  moveHint: 'Choose a row, then a place.',
  ...PLACES,
  cancel: 'Cancel',
  renamed: ({ content }, name) => `Renamed ${content} to ${name}.`,
  moveKeys: 'Go to a row. Space changes the place, Enter moves, and Escape cancels.',
  dropAt: (place, { content }) => `${PLACES[place]} ${content}`,
  cannotDrop: ({ content }) => `No place at ${content}`,
  moved: (items, place, { content }) => `Moved ${named(items)} ${place} ${content}.`,
  moveCancelled: 'Nothing was moved.',
};
