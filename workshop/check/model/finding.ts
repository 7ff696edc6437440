// What a check says about a story. These are public, through report.json and the Node entry.
import type { Box } from '../../contract/geometry.ts';
import type { SourceLine } from '../../contract/source.ts';
import type { StyleSource } from '../../contract/style-source.ts';

export const CHECK_IDS = [
  'play',
  'console',
  'state',
  'snapshot',
  'axe',
  'layout',
  'focus',
  'keyboard',
  'assertions',
] as const;

export type CheckId = (typeof CHECK_IDS)[number];

/**
 * What a rule rests on: a WCAG success criterion of level A or AA that every finding really fails,
 * what the ARIA Authoring Practices require, other good practice, or the story's own tests.
 */
export const BASES = ['wcag', 'apg', 'advice', 'test'] as const;

export type Basis = (typeof BASES)[number];

/** A picture of a story, with boxes to draw on it. */
export interface Picture {
  /** Relative to the report's folder, or with `inlinePictures` a data URL. */
  file: string;
  width: number;
  height: number;
  marks: Box[];
}

/** A story with its tab stops marked, in order. */
export interface TabStops extends Picture {
  /** One for each mark. Null where the element could not be told. */
  selectors: (string | null)[];
}

export interface Finding {
  check: CheckId;
  rule: string;
  basis: Basis;
  /** The WCAG success criterion that one of our rules rests on, such as `2.1.1`. */
  criterion?: string;
  /** An error is certain and fails the story. A note needs a person. */
  severity: 'error' | 'note';
  mode: string;
  target?: string;
  /**
   * CSS that names the element alone, with ` >>> ` where it enters a shadow root. With no element,
   * it names the story's root.
   */
  selector: string;
  /** The nearest JSX of the project's own that drew its element, or the line of a play. */
  source?: SourceLine;
  /** Where the component of `source` is used, if it passes its props on to that element. */
  usedAt?: SourceLine;
  /** A key that findings share if one fix would end them all. */
  cause: string;
  /** The CSS that the fault comes from, where that was found. The one to change comes first. */
  styles?: StyleSource[];
  /** What happened, and the fix. */
  message: string;
  /** What to do, once the story has played, to see it happen. */
  steps?: string[];
  /** What its rule is about. */
  help: string;
  helpUrl?: string;
  picture?: Picture;
  /** For a focus ring, whose `picture` is a close-up: the same view at rest. */
  pictureWithoutFocus?: Picture;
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
