/** A parameter of a story's address, which says what becomes of its play's input. */
export const PLAY_INPUT = 'workshopInput';

/** Swallowed input never reaches the story. Before each traced one, the page's tree is kept. */
export type PlayInput = 'swallowed' | 'traced';

/** What a page did while its play ran. */
export interface PlayTrace {
  /** Each accessibility tree that an input met, in order, if the input was traced. */
  treesAtInputs: string[][];
  lastTree: string[];
  /** What no tree shows, in words: a call of a spy, a request, or a key that moved focus. */
  effects: string[];
}
