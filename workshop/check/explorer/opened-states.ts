// The states that keys lead to from the end of a play, such as a menu in a dialog.
import { MOST_STATES } from '../../contract/limits.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { describeMove, type Move } from '../../session/move.ts';

export interface OpenedState {
  /** From the end of the play. The last one opens it. */
  moves: Move[];
  opener: PageElement;
  /** The id of the popup. What opens within the page's flow has none. */
  popup?: number;
  /** The tab stops that there were before it opened. */
  stopsBefore: PageElement[];
  /** The state that it opens from, unless that is the end of the play. */
  from?: OpenedState;
  /** The mode that it was found in. In another, its opener may not be there. */
  mode: string;
}

export const stepsTo = (state?: OpenedState): string[] => state?.moves.map(describeMove) ?? [];

/** A dialog may open another like itself without end, as "Open dialog 2" does. */
function repeatsItsWayIn({ opener, from }: OpenedState): boolean {
  const jobOf = ({ kind, name }: PageElement): string => kind + name.replace(/\d+/g, '');
  for (let outer = from; outer; outer = outer.from)
    if (jobOf(outer.opener) === jobOf(opener)) return true;
  return false;
}

/** What the keyboard check has learned of one story, which carries over from mode to mode. */
export class Exploration {
  /** It grows while it is gone through. */
  readonly states: OpenedState[] = [];
  /** The controls and the sets of controls whose keys have been pressed. */
  readonly tried = new Set<string>();
  /** The faults that have been reported, each of which is said once for the story. */
  readonly reported = new Set<string>();

  /** Queues a state, unless it is known. It throws past the limit. */
  add(state: OpenedState): void {
    const isKnown = this.states.some(
      ({ opener, popup }) => opener.id === state.opener.id && popup === state.popup,
    );
    if (isKnown || repeatsItsWayIn(state)) return;
    if (this.states.length === MOST_STATES) {
      throw new Error(
        `Its controls open more than ${MOST_STATES} states, which is the limit. Split it into smaller stories, and give this one the tag !test.`,
      );
    }
    this.states.push(state);
  }
}
