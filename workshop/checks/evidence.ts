// What is gathered from the page for a finding, while the page still shows the fault.
import type { Box } from '../contract/geometry.ts';
import type { StorySession } from '../storybook/session.ts';
import type { Picture } from './finding.ts';

/** Photographs the page around some boxes. */
export type TakePicture = (session: StorySession, marks: Box[]) => Promise<Picture | undefined>;

export interface Evidence {
  picture?: Picture;
}

/** The element at fault: its number in the page, and its box. */
export interface Suspect {
  rule: string;
  id?: number;
  box?: Box;
}

export async function gatherEvidence(
  session: StorySession,
  { box }: Suspect,
  takePicture?: TakePicture,
): Promise<Evidence> {
  return { picture: box && (await takePicture?.(session, [box])) };
}
