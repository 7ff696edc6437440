import type { Box } from '../contract/geometry.ts';
import type { Look } from '../page/signature.ts';
import type { Outcome, StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import type { CheckId, RuleId } from './rules.ts';

/** A picture of a story, with boxes to draw on it. */
export interface Picture {
  /** Relative to the report's folder. */
  file: string;
  width: number;
  height: number;
  marks: Box[];
}

export interface Finding {
  check: CheckId;
  rule: string;
  /** An error is certain and fails the story. A note needs a person. */
  severity: 'error' | 'note';
  mode: string;
  target?: string;
  /** What happened, and the mend. */
  message: string;
  /** What to do, once the story has played, to see it happen. */
  steps?: string[];
  helpUrl?: string;
  picture?: Picture;
  /** Why what would be an error does not fail the story. */
  waived?: string;
  known?: true;
}

/** A finding as a check raises it. */
export interface Raised extends Pick<Finding, 'target' | 'message' | 'steps' | 'helpUrl'> {
  rule: RuleId | { axe: string };
  /** An error, if left out. */
  severity?: Finding['severity'];
  box?: Box;
  /** The mode, where a check has set one of its own. */
  mode?: string;
}

/** Whether pinned accessibility trees are written: all of them, only new ones, or none. */
export type Pinning = 'all' | 'new' | 'none';

export interface CheckContext {
  session: StorySession;
  story: Story;
  /** Every story in the same file. */
  siblings: Story[];
  outcome: Outcome;
  project: string;
  pinning: Pinning;
  /** Takes the finding's picture, so call it while the page shows the fault. */
  report(finding: Raised): Promise<void>;
  /** Hands over the tab stops, in order, for the story's picture. */
  showTabStops(stops: Box[]): Promise<void>;
}

export interface ModeContext {
  isFirst: boolean;
  /** The same things are on show as in the first mode. */
  isSameContent: boolean;
  /** No earlier mode had these colours. */
  hasNewColors: boolean;
  look: Look;
}

/** A check of one story. Each part starts from the story as its play left it. */
export interface Check {
  /** In the first mode. */
  once?(): Promise<void>;
  inEachMode?(mode: ModeContext): Promise<void>;
  /** After every mode, back in the first: for what changes the story the most. */
  last?(): Promise<void>;
}
