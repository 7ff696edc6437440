import { asset } from '../assets.ts';
import { idleModeNote } from '../config.ts';
import { save } from '../files.ts';
import { secondsSince, type Conclusion } from '../outcome.ts';
import { junit } from '../report/check/junit.ts';
import type { CheckReport } from '../report/check/model.ts';
import { checkPage } from '../report/check/page.ts';
import { checkSummary } from '../report/check/summary.ts';
import { terminalSummary } from '../report/check/terminal.ts';
import { asJson, openingHint, publish, type Output } from '../report/output.ts';
import { count, listed, refusedNote } from '../text.ts';
import { KNOWN_FILE } from './known-file.ts';
import { removeUnusedPictures, withPicturesCapped } from './picture-cap.ts';
import { reportedStory } from './reported.ts';
import type { CheckId } from './rules.ts';
import type { StoryResult, TimedResult } from './story-result.ts';

export interface CheckResult extends Pick<
  CheckReport,
  'browser' | 'checks' | 'modes' | 'storybookUrl' | 'flags' | 'refused' | 'leftOut'
> {
  /** `--changed` found that the edits reach no story that can be checked, which is a pass. */
  hasNothingToCheck: boolean;
  /** What the run left out, in words. */
  skipped: string[];
  stories: TimedResult[];
}

export function joinCheckResults(
  first: CheckResult,
  others: CheckResult[],
  order: string[],
): CheckResult {
  const parts = [first, ...others];
  const byId = new Map(parts.flatMap(({ stories }) => stories).map((story) => [story.id, story]));
  const refused = [...new Set(parts.flatMap((part) => part.refused))].toSorted();
  return { ...first, stories: order.flatMap((id) => byId.get(id) ?? []), refused };
}

/** The modes in which every story looks as it does in the first. */
function idleModes([, ...modes]: string[], stories: StoryResult[]): string[] {
  return modes.filter((mode) => {
    const shown = stories.flatMap(({ isChangedBy }) => isChangedBy[mode] ?? []);
    const hasFailedThere = stories.some(({ findings }) =>
      findings.some((each) => each.check === 'play' && each.mode === mode),
    );
    return shown.length > 0 && !shown.includes(true) && !hasFailedThere;
  });
}

const WHY_IDLE: Partial<Record<CheckId, string>> = {
  state: 'no story declares the state that it ends in',
  snapshot: 'no story has an accessibility snapshot. --update-snapshots stores them',
  focus: 'no story has a control that takes focus',
};

function idleCheckNotes({ checks, stories }: CheckResult): string[] {
  const idle = checks.filter((check) =>
    stories.every(({ exercised }) => !exercised.includes(check)),
  );
  return idle.flatMap((check) => {
    const isOwn = (each: { check: CheckId }): boolean => each.check === check;
    const finished = stories.filter((story) => story.finished.some(isOwn));
    // A check that never ran, as when no story is drawn, has no reason of its own.
    if (finished.length === 0) return [];
    if (finished.every(({ notChecked }) => notChecked.some(isOwn)))
      return `The ${check} check could not check any story.`;
    return `The ${check} check had nothing to work on: ${WHY_IDLE[check] ?? 'it applies to no story'}.`;
  });
}

function notesOn(result: CheckResult): string[] {
  const { modes, skipped, stories, refused, leftOut = [] } = result;
  // A mode may well change the stories that --changed left out.
  const idle = leftOut.length === 0 ? idleModes(modes, stories) : [];
  const fixed = stories.flatMap(({ id, mended = [] }) => mended.map((line) => `${id}: ${line}`));
  const fixedNote = `${count(fixed.length, 'known error is', 'known errors are')} fixed. Run with --accept-known to update ${KNOWN_FILE}.\n${listed(fixed)}`;
  return [
    ...skipped,
    ...idle.map(idleModeNote),
    ...idleCheckNotes(result),
    ...refusedNote(refused),
    ...(fixed.length > 0 ? [fixedNote] : []),
  ];
}

function reportOf(result: CheckResult): CheckReport {
  const { browser, checks, modes, storybookUrl, flags, refused, leftOut, stories } = result;
  const has = (status: StoryResult['status']): boolean =>
    stories.some((story) => story.status === status);
  const hasPassed = has('passed') || result.hasNothingToCheck;
  return {
    version: 1,
    outcome: has('failed') ? 'findings' : hasPassed ? 'passed' : 'nothing-checked',
    browser,
    checks,
    modes,
    idleModes: idleModes(modes, stories),
    storybookUrl,
    flags,
    notes: notesOn(result),
    refused,
    leftOut,
    stories: withPicturesCapped(stories.map(reportedStory)),
  };
}

/** Writes the reports, and says what to do next. A part keeps every picture, for `merge` to choose from. */
export function concludeChecks(
  result: CheckResult,
  output: Output,
  { isPart = false } = {},
): Conclusion<CheckReport> {
  const report = reportOf(result);
  if (output.out !== undefined) {
    const { draft } = output;
    const timed = result.stories.map((each) => ({ ...reportedStory(each), seconds: each.seconds }));
    if (!isPart) removeUnusedPictures(draft, report.stories);
    save(draft, 'report.json', asJson(report));
    save(draft, 'summary.md', checkSummary(report));
    save(draft, 'junit.xml', junit(timed));
    save(draft, 'index.html', checkPage(report));
    for (const name of ['check.js', 'check.css'] as const) save(draft, name, asset(name));
    publish(output);
  }
  const lines = [terminalSummary(report, secondsSince(output.startedAt)), openingHint(output)];
  return { report, summary: lines.filter(Boolean).join('\n') };
}
