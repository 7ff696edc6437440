// Each thing that a check tries is written here once. All that is said of a story derives from it.
import type * as reported from './finding.ts';
import type { CheckId } from './finding.ts';

/** What a check found, with what tells it from others. It has no level yet. */
export interface Fault extends Omit<
  reported.Finding,
  'severity' | 'selector' | 'cause' | 'help' | 'waived' | 'known'
> {
  selector?: string;
  /** Stands for the JSX at `source`, and outlasts edits around it. */
  sourceKey?: string;
  /** What the element is, wherever it stands, such as `button.primary`. */
  shape?: string;
  /** Where the element is, in terms that outlast new text and classes. */
  place?: string;
  /** Tells this from another fault of the same rule and element: a key, or the gist of an error. */
  fault?: string;
  /** It is in something that the keyboard check has opened, and not where the play ends. */
  isInOpenedState?: true;
}

export interface Untried extends reported.NotChecked {
  /** Every run leaves out this same part, so it hides nothing that an earlier run found. */
  isSample?: true;
}

export type LedgerEntry =
  /** It looked and found nothing wrong, or there was nothing to look at. */
  | { result: 'passed' | 'inapplicable'; check: CheckId; mode: string; branches?: string[] }
  /** A failure is proved. A doubt needs a person. */
  | ({ result: 'failed' | 'doubtful' } & Fault)
  /** The story prevents it, as with a value that is held fixed. */
  | ({ result: 'untestable' } & Untried)
  /** The tool could not do it. Nothing excuses this, so the story fails. */
  | { result: 'broken'; check: CheckId; mode: string; reason: string };

export type Ledger = readonly LedgerEntry[];

type EntryWith<Result> = LedgerEntry & { result: Result };

export function entriesIn<Result extends LedgerEntry['result']>(
  ledger: Ledger,
  ...results: Result[]
): EntryWith<Result>[] {
  return ledger.filter((entry): entry is EntryWith<Result> =>
    results.some((each) => each === entry.result),
  );
}

/** A story with one of these faults was never on screen, so finding that is no look at it. */
const UNSHOWN = ['not-drawn', 'page-lost'];

export const isLook = (entry: LedgerEntry): boolean =>
  entry.result === 'passed' ||
  ((entry.result === 'failed' || entry.result === 'doubtful') && !UNSHOWN.includes(entry.rule));

/** After a failed play the other checks see another state. */
const hasPlayFailed = (ledger: Ledger): boolean =>
  entriesIn(ledger, 'failed').some((each) => each.rule === 'play-failed');

/** The branches that a story shows in any mode, if it was seen to its end in each. */
export function branchesShownIn(ledger: Ledger): string[] | undefined {
  const own = ledger.filter(({ check }) => check === 'state');
  const looks = entriesIn(own, 'passed', 'inapplicable').filter(({ branches }) => branches);
  const isWhole =
    looks.length > 0 && own.every(({ mode }) => looks.some((each) => each.mode === mode));
  if (!isWhole || hasPlayFailed(ledger)) return undefined;
  return [...new Set(looks.flatMap(({ branches = [] }) => branches))];
}

export interface Trial {
  check: string;
  rule: string;
  mode: string;
  isInOpenedState?: boolean;
}

/** Whether a rule was tried in full in a mode. Only then does it count that it found nothing. */
export function wasTriedIn(ledger: Ledger, { check, rule, mode, isInOpenedState }: Trial): boolean {
  const ranWhole = (id: string, about?: string): boolean => {
    const own = ledger.filter((entry) => entry.check === id && entry.mode === mode);
    const gaps = entriesIn(own, 'untestable').filter(
      (each) => !each.isSample && (each.rule ?? about) === about,
    );
    return own.length > 0 && gaps.length + entriesIn(own, 'broken').length === 0;
  };
  // It is the keyboard check that finds the states that a story opens.
  return (
    (check === 'play' || !hasPlayFailed(ledger)) &&
    ranWhole(check, rule) &&
    (!isInOpenedState || ranWhole('keyboard'))
  );
}
