// What the gallery and the frame that plays its stories have in common.
import type { Toolbar } from '../toolbar.ts';
import type { PageCopy } from './page-copy.ts';

/** The frame's name, and the name of the event on it whose `detail` is its `Play`. */
export const PLAYER_FRAME = 'gallery-player';

export type Result = { copy: PageCopy } | { error: string } | { notPlayed: string };

export type Play = (storyId: string, toolbar: Toolbar) => Promise<Result>;
