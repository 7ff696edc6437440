// The shape of summary.json.
import type { Box } from '../../contract/geometry.ts';
import type { Outcome } from '../../contract/outcome.ts';
import type { Base, ComparedPicture, Failure, Status, StoryName } from './review.ts';

export interface SummaryPicture extends StoryName {
  mode: string;
  control?: string;
  part?: string;
  state: string;
  /** Relative to the review's folder. */
  file: string;
  /** How many differ, in a picture that has changed. */
  pixels?: number;
  outOfFrame?: string[];
  /** Where two loads of the story differed, in the picture's pixels. */
  movingParts?: Box[];
}

export interface ReviewSummary extends Record<Status, SummaryPicture[]> {
  version: 1;
  outcome: Outcome;
  base: Base | null;
  browser: string;
  failed: Failure[];
  skipped: StoryName[];
  notes: string[];
  refused: string[];
  /** With `--changed`, the ids of the stories that no edit reaches, which were not photographed. */
  leftOut?: string[];
}

/** A story that fails has an error, and no pictures. */
export interface PhotographedStory extends StoryName {
  pictures: (SummaryPicture & { status: Status })[];
  error?: string;
}

export function summaryPicture(picture: ComparedPicture): SummaryPicture {
  const { storyId, mode, control, part, component, story, state, image } = picture;
  const pixels = picture.status === 'changed' ? picture.pixels : undefined;
  const outOfFrame = picture.outOfFrame.length > 0 ? picture.outOfFrame : undefined;
  const movingParts = picture.movingParts.length > 0 ? picture.movingParts : undefined;
  return {
    storyId,
    mode,
    control,
    part,
    component,
    story,
    state,
    file: image.file,
    pixels,
    outOfFrame,
    movingParts,
  };
}
