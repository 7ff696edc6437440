import type { Mode } from '../config.ts';
import type { Box } from '../contract/geometry.ts';
import type { PlayResult, StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import type * as reported from './finding.ts';
import type { Exploration, OpenedState } from './opened-states.ts';
import type { Basis, RuleId } from './rules.ts';

/** With what tells it from others, from which the report derives its cause. */
export interface Finding extends Omit<reported.Finding, 'cause' | 'help'> {
  /** What the element is, wherever it stands, such as `button.primary`. */
  shape?: string;
  /** Where the element is, in terms that outlast new text and classes. */
  place?: string;
  /** Tells this from another fault of the same rule and element: a key, or the gist of an error. */
  fault?: string;
  /** It is in something that the keyboard check has opened, and not where the play ends. */
  isInOpenedState?: true;
}

/** A finding as a check raises it. */
export interface Raised extends Pick<
  Finding,
  'target' | 'fault' | 'message' | 'steps' | 'helpUrl' | 'todo'
> {
  rule: RuleId | { axe: string; basis: Basis };
  /** Where this case rests on less than its rule does. */
  basis?: Basis;
  /** An error, if left out. */
  severity?: Finding['severity'];
  /** The element's number in the page. */
  id?: number;
  box?: Box;
}

export interface NotChecked extends reported.NotChecked {
  /** Every run leaves out this same part, so it hides nothing that an earlier run found. */
  isSample?: true;
}

export type Untried = Omit<NotChecked, 'check' | 'mode'>;

/** How one thing that a check set out to try has ended. */
export type Attempt =
  | { result: 'holds' }
  | { result: 'fails'; finding: Finding | Raised }
  | ({ result: 'not-checked' } & Untried);

export const HOLDS: Attempt = { result: 'holds' };

export const holds = ({ result }: Attempt): boolean => result === 'holds';

export function notChecked(reason: string, about: Omit<Untried, 'reason'> = {}): Attempt {
  return { result: 'not-checked', reason, ...about };
}

/** For a check that has looked at everything, and lists only the faults. */
export const orHolds = (faults: Attempt[]): Attempt[] => (faults.length > 0 ? faults : [HOLDS]);

/** Which accessibility snapshots are written: all of them, only new ones, or none. */
export type SnapshotUpdate = 'all' | 'new' | 'none';

export interface CheckContext {
  session: StorySession;
  story: Story;
  /** Every story in the same file. */
  siblings: Story[];
  mode: Mode;
  isFirstMode: boolean;
  play: PlayResult;
  /** The state that the session restores. With none, that is the end of the play. */
  state?: OpenedState;
  exploration: Exploration;
  /** What has been found in this story so far, in any mode. */
  earlier: readonly Finding[];
  project: string;
  updateSnapshots: SnapshotUpdate;
  /** Records a finding and takes its picture, so call it while the page shows the fault. */
  fails(finding: Raised): Promise<Attempt>;
  /** Hands over the tab stops, in order, for the story's picture. */
  showTabStops(stops: Box[]): Promise<void>;
  /** Hands over the story's new accessibility snapshot, which is written when the run ends. */
  keepSnapshot(tree: string): void;
}

/**
 * Checks a story in one mode, in one state. No attempts at all means that
 * there was nothing to work on, which the report says.
 */
export type Check = (context: CheckContext) => Promise<Attempt[]>;
