import type { Box } from '../../contract/geometry.ts';
import { commitName, type Commit } from '../../lib/git/commit.ts';
import type { Verdict } from './verdict.ts';

export interface StoryName {
  storyId: string;
  component: string;
  story: string;
}

/** A PNG in the review folder. */
export interface ImageFile {
  /** Relative to the review folder. */
  file: string;
  width: number;
  height: number;
  /** Changes whenever the picture does or, if its pixels cannot tell that, the Storybook. */
  hash: string;
}

export interface SavedPicture extends StoryName {
  /** The same from run to run: the story's id, the mode and the control or part, with dots between. */
  id: string;
  /** The state that the story declares, or empty. */
  state: string;
  mode: string;
  /** The kind of control, in the modes `hover` and `focus`. */
  control?: string;
  /** What it shows that the picture of the page could not hold, such as `pane 1`. */
  part?: string;
  /** The mode and the control or part, in words. */
  caption: string;
  image: ImageFile;
  /** What the story draws and the picture does not show. */
  outOfFrame: string[];
  /** Where two loads of the story differed. */
  movingParts: Box[];
}

export type ComparedPicture = SavedPicture &
  /** An unsteady picture differs from itself, and so may or may not have changed. */
  (
    | { status: 'changed' | 'unsteady'; before: ImageFile; difference: ImageFile; pixels: number }
    /** An uncompared picture has no base, or does not show all that could have changed. */
    | { status: 'added' | 'removed' | 'unchanged' | 'uncompared' }
  );

export type Status = ComparedPicture['status'];

export interface Failure extends StoryName {
  error: string;
}

/** A git ref, or the folder or URL of a built Storybook. */
export type Base = Commit | { storybook: string };

/** What the contact sheet shows. */
export interface Review {
  /** The branch under review, where there is one. Its runs share their verdicts. */
  change: { project: string; branch: string } | null;
  /** When it was made, which tells the newer of two runs. */
  time: number;
  browser: string;
  base: Base | null;
  modes: { name: string; label: string }[];
  pictures: ComparedPicture[];
  failures: Failure[];
  /** Stories that ask not to be tested, or for no pictures. */
  skipped: StoryName[];
  /** What a reader should know of the run as a whole. */
  notes: string[];
  /** With `--changed`, the ids of the stories that were left out. */
  leftOut?: string[];
  /** Only some of the stories were chosen. */
  isPartial: boolean;
  /** Those of `--verdicts`, by picture id. */
  verdicts: [string, Verdict[]][];
}

/** What can be given a verdict: a picture, or a story that failed and so has none. */
export type ReviewItem = ComparedPicture | (Failure & { id: string; status: 'failed' });

export function itemsOf({ failures, pictures }: Review): ReviewItem[] {
  const failed = failures.map((each): ReviewItem => ({
    ...each,
    id: each.storyId,
    status: 'failed',
  }));
  return [...failed, ...pictures];
}

export const DIFFERENCES = ['changed', 'added', 'removed'] as const satisfies Status[];

export function differs({ status }: ReviewItem): boolean {
  return DIFFERENCES.some((each) => each === status);
}

export function storyIdOf(pictureId: string): string {
  return pictureId.replace(/\..*/s, '');
}

export function fullName(item: ReviewItem): string {
  const story = `${item.component}, ${item.story}`;
  return item.status === 'failed' ? story : `${story}, ${item.caption}`;
}

export function baseName(base: Base): string {
  return 'storybook' in base ? base.storybook : commitName(base);
}
