// What a check says about a story. These are public, through report.json and the Node entry.
import type { Box } from '../contract/geometry.ts';
import type { Basis, CheckId } from './rules.ts';

/** A picture of a story, with boxes to draw on it. */
export interface Picture {
  /** Relative to the report's folder, or with `inlinePictures` a data URL. */
  file: string;
  width: number;
  height: number;
  marks: Box[];
}

export interface Finding {
  check: CheckId;
  rule: string;
  basis: Basis;
  /** An error is certain and fails the story. A note needs a person. */
  severity: 'error' | 'note';
  mode: string;
  target?: string;
  /** What happened, and the fix. */
  message: string;
  /** What to do, once the story has played, to see it happen. */
  steps?: string[];
  helpUrl?: string;
  picture?: Picture;
  /** Why what would be an error does not fail the story. */
  waived?: string;
  known?: true;
  /** A violation of axe's that does not count, since `parameters.a11y.test` is `'todo'`. */
  todo?: true;
}

/** What was left untried. With no rule, it may hide a fault of any rule of its check. */
export interface NotChecked {
  check: CheckId;
  mode: string;
  reason: string;
  rule?: string;
  target?: string;
}
