import type { Drop } from './model/drop.ts';
import type { Item } from './model/items.ts';

export interface OpenMenu {
  id: string;
  /** Where it was asked for, from the row's top left corner. Without it, at the row's button. */
  offset?: { x: number; y: number };
}

export interface Moving {
  kind: 'moving';
  /** The row that was picked up. */
  id: string;
  /** All that moves with it, as it was then. */
  items: readonly Item[];
  ids: ReadonlySet<string>;
  /** A drag goes where the pointer is, and steps go to the focused row. */
  by: 'drag' | 'steps';
  /** Where the pointer is, or the place last chosen at some row. */
  drop?: Drop;
}

/** The one thing that the user is doing with the tree. */
export type Activity =
  | { kind: 'browsing'; menu?: OpenMenu }
  | { kind: 'renaming'; id: string; refusal?: string }
  | Moving;

export const BROWSING: Activity = { kind: 'browsing' };

/** The row that an activity belongs to. */
export function rowOf(activity: Activity): string | undefined {
  return activity.kind === 'browsing' ? activity.menu?.id : activity.id;
}
