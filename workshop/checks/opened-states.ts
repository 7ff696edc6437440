// The states that keys lead to from the end of a play, such as a menu in a dialog.
import type { PageElement } from '../page/snapshot.ts';
import { describeMove, type Move } from '../storybook/move.ts';

const MOST_LEVELS = 2;
const MOST_STATES = 8;

export interface OpenedState {
  /** From the end of the play. The last one opens it. */
  moves: Move[];
  opener: PageElement;
  /** The id of the popup. What opens within the page's flow has none. */
  popup?: number;
  /** The tab stops that there were before it opened. */
  stopsBefore: PageElement[];
  /** 1 for what the story's own controls open, and 2 for what opens from that. */
  level: number;
  /** The mode that it was found in. In another, its opener may not be there. */
  mode: string;
}

export const stepsTo = (state?: OpenedState): string[] => state?.moves.map(describeMove) ?? [];

/** What the keyboard check has learned of one story, which carries over from mode to mode. */
export class Exploration {
  /** It grows while it is gone through. */
  readonly states: OpenedState[] = [];
  /** The controls and the sets of controls whose keys have been pressed. */
  readonly tried = new Set<string>();
  /** The faults that have been reported, each of which is said once for the story. */
  readonly reported = new Set<string>();

  /** Queues a state, or gives the reason why it will not be checked. */
  add(state: OpenedState): string | undefined {
    const isKnown = this.states.some(
      ({ opener, popup }) => opener.id === state.opener.id && popup === state.popup,
    );
    if (isKnown) return undefined;
    if (state.level > MOST_LEVELS) return `it is more than ${MOST_LEVELS} levels deep`;
    if (this.states.length === MOST_STATES)
      return `only the first ${MOST_STATES} things that a story opens are`;
    this.states.push(state);
    return undefined;
  }
}
