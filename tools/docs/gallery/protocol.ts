// What the gallery and the frame that plays its stories have in common.
import type { Toolbar } from '../toolbar.ts';
import type { Still } from './still.ts';

/** The frame's name, and the name of the event on it whose `detail` is its `Play`. */
export const PLAYER_FRAME = 'gallery-player';

export type Result = { still: Still } | { error: string };

export type Play = (storyId: string, toolbar: Toolbar) => Promise<Result>;
