import { wholeSelector } from '../../contract/selector.ts';
import { uniqueBy } from '../../lib/group-by.ts';
import { withoutQueries } from '../../lib/text.ts';
import { causeOf } from '../model/cause.ts';
import type * as reported from '../model/finding.ts';
import type { CheckId } from '../model/finding.ts';
import {
  branchesShownIn,
  entriesIn,
  isLook,
  type LedgerEntry,
  type Ledger,
} from '../model/ledger.ts';
import { statusOf, type Finding, type StoryResult } from '../model/story-result.ts';
import { CHECK_BROKEN, NOT_CHECKED } from '../rules/any-check.ts';
import { helpFor } from './help.ts';
import type { ReportedStory } from './model.ts';

function asFinding(entry: LedgerEntry & { result: 'untestable' | 'broken' }): Finding {
  const { result, check, mode, reason } = entry;
  const { id, basis } = result === 'broken' ? CHECK_BROKEN : NOT_CHECKED;
  const target = result === 'broken' ? undefined : entry.target;
  return {
    check,
    rule: id,
    basis,
    severity: result === 'broken' ? 'error' : 'note',
    mode,
    target,
    message: reason,
  };
}

function reportedFinding(finding: Finding, { component, file }: StoryResult): reported.Finding {
  const { check, rule, basis, severity, mode, target, selector, styles, message, steps } = finding;
  const { source, usedAt, picture, pictureWithoutFocus, waived, known, todo } = finding;
  return {
    check,
    rule,
    basis,
    severity,
    mode,
    target,
    selector: selector ?? wholeSelector(file === null),
    source,
    usedAt,
    cause: causeOf(finding, component),
    styles,
    message: withoutQueries(message),
    steps,
    ...helpFor(finding),
    picture,
    pictureWithoutFocus,
    waived,
    known,
    todo,
  };
}

/** A story's result as report.json has it, without what only the engine needs. */
export function reportedStory(story: StoryResult): ReportedStory {
  const { id, component, name, file, ledger, tabStops, mended } = story;
  const gaps = uniqueBy(entriesIn(ledger, 'broken', 'untestable'), (entry) =>
    JSON.stringify(entry),
  );
  const shown = story.findings.filter(({ overruled }) => overruled !== 'off');
  const findings = [...shown, ...gaps.map(asFinding)].map((each) => reportedFinding(each, story));
  const notChecked = entriesIn(gaps, 'untestable').map(({ check, mode, rule, target, reason }) => ({
    check,
    mode,
    rule,
    target,
    reason,
  }));
  const modes = story.modes.filter((mode) => findings.some((each) => each.mode === mode.name));
  return {
    id,
    component,
    name,
    file,
    status: statusOf(story),
    findings,
    notChecked,
    modes,
    tabStops,
    mended,
  };
}

/** A story's report, with what the report of the whole run needs to know of it. */
export interface CheckedStory extends Pick<StoryResult, 'isChangedBy'> {
  story: ReportedStory;
  seconds: number;
  /** The checks that looked at something, and those that found nothing to look at. */
  looked: CheckId[];
  inapplicable: CheckId[];
  /** The branches of the project's code that it shows, if it was seen to its end in every mode. */
  branches?: string[];
}

export function checkedStory(result: StoryResult, seconds: number): CheckedStory {
  const { ledger, isChangedBy } = result;
  const checksOf = (entries: Ledger): CheckId[] => [...new Set(entries.map(({ check }) => check))];
  return {
    story: reportedStory(result),
    seconds,
    isChangedBy,
    looked: checksOf(ledger.filter(isLook)),
    inapplicable: checksOf(entriesIn(ledger, 'inapplicable')),
    branches: branchesShownIn(ledger),
  };
}
