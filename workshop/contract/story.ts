import type { Media } from './browser.ts';
import type { Mode } from './config.ts';

/** A story, or a plain page that is checked as one. */
export interface Story {
  id: string;
  title: string;
  /** The title, less a leading "Components/". */
  component: string;
  name: string;
  /** The stories file, relative to the project. A plain page has none. */
  file: string | null;
  tags: string[];
  /** For an entry that `Story.test()` made, the id of the story that it tests. */
  parent?: string;
  /** It has the tag `!test`. */
  isSkipped: boolean;
  url: string;
}

/** What a story's parameters ask for, once they have been read. */
export interface StorySettings {
  waive: Record<string, string>;
  delay?: number;
  /** Chromatic's delay, which is added to the usual wait. */
  extraDelay?: number;
  /** Holds in each mode, unless the mode sets the same feature. */
  media: Media;
  mask: string[];
  modes: Record<string, boolean | Omit<Mode, 'name'>>;
  chromaticModes: Mode[];
  /** The review leaves the story out. */
  disableSnapshot: boolean;
  fault?: string;
}
