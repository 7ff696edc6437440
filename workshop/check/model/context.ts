// What a rule is given, and what it must be.
import type { Mode } from '../../contract/config.ts';
import type { Box } from '../../contract/geometry.ts';
import type { Story } from '../../contract/story.ts';
import type { PlayResult } from '../../session/play-result.ts';
import type { Path } from '../../session/input.ts';
import type { SessionTab } from '../../session/session-tab.ts';
import type { Session } from '../../session/session.ts';
import type { Explorer } from '../explorer/explorer.ts';
import type { Exploration, State } from '../explorer/states.ts';
import type { CheckId } from './finding.ts';
import type { Fault } from './ledger.ts';
import type { Rule } from './rule.ts';

/** A fault as a rule reports it. */
export interface Reported extends Pick<
  Fault,
  'target' | 'source' | 'fault' | 'message' | 'steps' | 'helpUrl' | 'todo'
> {
  rule: Pick<Rule, 'id' | 'basis'>;
  /** It may have an innocent cause, so it is never more than a note. */
  isDoubtful?: boolean;
  /** The element's number in the page. */
  id?: number;
  box?: Box;
  /** The whole way to it, in place of `steps`, which go on from the state that is being checked. */
  path?: Path;
}

/** Each of these writes one entry in the story's ledger. */
export interface LedgerWriter {
  pass(): void;
  /** There was nothing to look at, or nothing that has not been reported already. */
  inapplicable(): void;
  /** The branches of the project's code that are on screen. */
  shows(branches: string[]): void;
  /** It takes a picture too, so call it while the page shows the fault. */
  fail(fault: Reported): Promise<void>;
  /** The story prevents it. With no rule, that may hide a fault of any rule of the check. */
  untestable(reason: string, about?: { rule?: Rule; target?: string; isSample?: true }): void;
  /** The tool could not do its work. */
  broken(reason: string): void;
}

export interface CheckContext extends LedgerWriter {
  /** It cannot undo input. A rule that needs the page as it was names a path to the explorer. */
  session: SessionTab & Pick<Session, 'open' | 'takeLog' | 'waitUntilReady'>;
  story: Story;
  /** Every story in the same file. */
  siblings: Story[];
  /** With the media features that the story itself asks for. */
  mode: Mode;
  isFirstMode: boolean;
  play: PlayResult;
  /** The state that is being checked. With none, that is the end of the play. */
  state?: State;
  explorer: Explorer;
  exploration: Exploration;
  /** What has been found in this story so far, in any mode. */
  earlier(): Fault[];
  project: string;
  /** All snapshots are written, or only the new ones, or none. */
  updateSnapshots: boolean | 'new';
  /** Hands over the tab stops, in order, for the story's picture. */
  showTabStops(stops: Box[]): Promise<void>;
  /** Hands over the story's new accessibility snapshot, which is written when the run ends. */
  keepSnapshot(tree: string): void;
}

/** A rule, or a close family of rules, with the code that raises them. */
export interface RuleSet {
  check: CheckId;
  rules: Rule[];
  /** In each mode: once the play has ended, then in each state, and last when all input is over. */
  runs: 'after-play' | 'in-each-state' | 'after-input';
  /** It must write to the ledger. If it writes nothing, the story fails as one that was not checked. */
  run(context: CheckContext): Promise<void>;
}
