import type { ListProblem } from '../../collection/problem.ts';
import type { DropPlace } from '../model/drop.ts';
import type { Item } from '../model/items.ts';

/** The latest thing that happened. It is put into words when drawn, so it follows `messages`. */
export type Announcement =
  | { kind: 'loading'; item: Item }
  | { kind: 'loaded'; item: Item; count: number }
  /** `problem` is why a reply could not be used. */
  | { kind: 'load-failed'; item: Item; problem?: ListProblem }
  | { kind: 'renamed'; item: Item; name: string }
  | { kind: 'moved'; items: readonly Item[]; place: DropPlace; target: Item }
  | { kind: 'move-cancelled' }
  | { kind: 'move-invalid'; problem: ListProblem };
