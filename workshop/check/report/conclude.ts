import { idleModeNote } from '../../contract/config.ts';
import { asset } from '../../lib/assets.ts';
import { asJson } from '../../lib/files.ts';
import { count, listed, refusedNote } from '../../lib/text.ts';
import type { Conclusion, RunRecord } from '../../run/command.ts';
import type { CheckId } from '../model/finding.ts';
import { KNOWN_FILE } from '../records/known-file.ts';
import { helpOfRulesIn } from './help.ts';
import { junit } from './junit.ts';
import type { CheckReport, ReportedStory } from './model.ts';
import { checkPage } from './page.ts';
import { removeUnusedPictures, withPicturesCapped } from './picture-cap.ts';
import type { CheckedStory } from './reported.ts';
import { sarif } from './sarif.ts';
import { checkSummary } from './summary.ts';
import { terminalSummary } from './terminal.ts';
import { judgeBranches, type BranchSetting, type Judgement } from './unseen.ts';

export interface CheckSetting extends Pick<
  CheckReport,
  'checks' | 'modes' | 'storybookUrl' | 'flags' | 'projectFolder' | 'notes'
> {
  /** `--changed` found that the edits reach no story that can be checked, which is a pass. */
  hasNothingToCheck: boolean;
  /** The checks were asked for by name, so one that has nothing to work on is news. */
  areChecksNamed: boolean;
  /** There is none if the build does not list its branches, or if unseen states are not wanted. */
  branches?: BranchSetting;
}

type CheckRecord = RunRecord<CheckedStory, CheckSetting>;

/** The modes in which every story looks as it does in the first. */
function idleModes([, ...modes]: string[], stories: CheckedStory[]): string[] {
  return modes.filter((mode) => {
    const shown = stories.flatMap(({ isChangedBy }) => isChangedBy[mode] ?? []);
    const hasFailedThere = stories.some(({ story }) =>
      story.findings.some((each) => each.check === 'play' && each.mode === mode),
    );
    return shown.length > 0 && !shown.includes(true) && !hasFailedThere;
  });
}

const WHY_IDLE: Partial<Record<CheckId, string>> = {
  state: 'no story declares the state that it ends in',
  snapshot: 'no story has an accessibility snapshot. --update-snapshots stores them',
  focus: 'no story has a control that takes focus',
  assertions: 'no play calls `expect`',
};

function idleCheckNotes(
  { checks, areChecksNamed }: CheckSetting,
  results: CheckedStory[],
): string[] {
  const looked = new Set(results.flatMap((each) => each.looked));
  const inapplicable = new Set(results.flatMap((each) => each.inapplicable));
  return checks
    .filter((check) => !looked.has(check))
    .flatMap((check) => {
      if (inapplicable.has(check))
        return areChecksNamed
          ? `The ${check} check had nothing to work on: ${WHY_IDLE[check] ?? 'it applies to no story'}.`
          : [];
      // Where no story was drawn, a check has no reason of its own.
      return looked.size > 0 ? `The ${check} check could not check any story.` : [];
    });
}

function notesOn({ setting, results, notes, refused, leftOut = [] }: CheckRecord): string[] {
  // A mode may well change the stories that --changed left out.
  const idle = leftOut.length === 0 ? idleModes(setting.modes, results) : [];
  const fixed = results.flatMap(({ story: { id, mended = [] } }) =>
    mended.map((line) => `${id}: ${line}`),
  );
  const fixedNote = `${count(fixed.length, 'known error is', 'known errors are')} fixed. Run with --accept-known to update ${KNOWN_FILE}.\n${listed(fixed)}`;
  return [
    ...notes,
    ...setting.notes,
    ...idle.map(idleModeNote),
    ...idleCheckNotes(setting, results),
    ...refusedNote(refused),
    ...(fixed.length > 0 ? [fixedNote] : []),
  ];
}

/** One shard cannot tell what the stories of the others show. */
function judgementOf({ setting, results, isShard }: CheckRecord): Judgement | undefined {
  // JSX that React does not draw, such as Solid's, cannot be followed.
  const isReact = results.some(({ branches }) => branches);
  if (!setting.branches || isShard || !isReact) return undefined;
  return judgeBranches(
    setting.branches,
    new Map(results.map(({ story, branches }) => [story.id, branches])),
  );
}

function blockedNote({ files, by: [first, ...others] }: Judgement['blocked']): string[] {
  if (first === undefined) return [];
  const stories = others.length > 0 ? `${first} and ${others.length} more were` : `${first} was`;
  return [
    `${count(files, 'file')} may have states that no story shows. That cannot be told, as ${stories} not played to the end in every mode.`,
  ];
}

function reportOf(record: CheckRecord): CheckReport {
  const { browser, setting, results, refused, leftOut } = record;
  const { checks, modes, storybookUrl, flags, projectFolder, hasNothingToCheck } = setting;
  const { unseen, blocked } = judgementOf(record) ?? {};
  const stories = results.map(({ story }) => story);
  const has = (status: ReportedStory['status']): boolean =>
    stories.some((story) => story.status === status);
  return {
    version: 1,
    outcome:
      has('failed') || unseen?.some(({ severity }) => severity === 'error')
        ? 'findings'
        : has('passed') || hasNothingToCheck
          ? 'passed'
          : 'nothing-checked',
    browser,
    checks,
    modes,
    idleModes: idleModes(modes, results),
    storybookUrl,
    flags,
    projectFolder,
    notes: [...notesOn(record), ...(blocked ? blockedNote(blocked) : [])],
    refused,
    leftOut,
    rules: helpOfRulesIn(stories),
    unseen,
    stories: withPicturesCapped(stories),
  };
}

export function concludeChecks(
  record: CheckRecord,
  draft: string,
  seconds: number,
): Conclusion<CheckReport> {
  const report = reportOf(record);
  // A shard keeps every picture, for `merge` to choose from.
  if (!record.isShard) removeUnusedPictures(draft, report.stories);
  const files = {
    'report.json': asJson(report),
    'summary.md': checkSummary(report),
    'junit.xml': junit(
      record.results.map(({ story, seconds }) => ({ ...story, seconds })),
      report.unseen,
    ),
    'report.sarif': asJson(sarif(report)),
    'index.html': checkPage(report),
    'check.js': asset('check.js'),
    'check.css': asset('check.css'),
  };
  return { report, summary: terminalSummary(report, seconds), files };
}
