import { asset } from '../assets.ts';
import { idleModeNote } from '../config.ts';
import {
  errorsAsText,
  findingsOf,
  grouped,
  kindOf,
  type FindingKind,
} from '../report/check/grouped.ts';
import { junit } from '../report/check/junit.ts';
import type { CheckReport } from '../report/check/model.ts';
import { checkPage } from '../report/check/page.ts';
import { asJson, openingHint, publish, type Output } from '../report/output.ts';
import { save } from '../files.ts';
import { secondsSince, type Conclusion } from '../outcome.ts';
import { count, listed, refusedNote } from '../text.ts';
import { KNOWN_FILE } from './known-file.ts';
import { reportedStory } from './reported.ts';
import type { CheckId } from './rules.ts';
import type { StoryResult } from './story-result.ts';

export interface CheckResult {
  browser: string;
  checks: CheckId[];
  modes: string[];
  /** What the browser could not do, in words. */
  skipped: string[];
  stories: StoryResult[];
  refused: string[];
}

const MOST_STORIES_PRINTED = 8;
const MOST_ERRORS_PRINTED = 3;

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
  const { modes, skipped, stories, refused } = result;
  const fixed = stories.flatMap(({ id, mended = [] }) => mended.map((line) => `${id}: ${line}`));
  const fixedNote = `${count(fixed.length, 'known error is', 'known errors are')} fixed. Run with --accept-known to update ${KNOWN_FILE}.\n${listed(fixed)}`;
  return [
    ...skipped,
    ...idleModes(modes, stories).map(idleModeNote),
    ...idleCheckNotes(result),
    ...refusedNote(refused),
    ...(fixed.length > 0 ? [fixedNote] : []),
  ];
}

function headlineOf(stories: StoryResult[]): string {
  const totals = (['failed', 'passed', 'skipped'] as const).flatMap((status) => {
    const amount = stories.filter((each) => each.status === status).length;
    return amount > 0 || status === 'passed' ? `${amount} ${status}` : [];
  });
  return `${count(stories.length, 'story', 'stories')}: ${totals.join(', ')}`;
}

/** What did not count as an error, each kind with its number. */
function uncountedIn(stories: StoryResult[]): string[] {
  const kinds = stories.flatMap((story) => grouped(findingsOf(story))).map(kindOf);
  const untried = count(
    stories.filter(({ notChecked }) => notChecked.length > 0).length,
    'story',
    'stories',
  );
  const lines: Record<Exclude<FindingKind, 'error'>, (amount: number) => string> = {
    todo: (amount) =>
      `${count(amount, 'violation')} that axe found did not count, because \`parameters.a11y.test\` is 'todo', as it is by default with addon-a11y. To make them count, set \`a11yTodo: 'error'\` in workshop.config.`,
    'not-checked': (amount) =>
      `${count(amount, 'thing was', 'things were')} not checked, in ${untried}. The report says what and why.`,
    note: (amount) => `${count(amount, 'note needs', 'notes need')} a person's eye.`,
    known: (amount) =>
      `${count(amount, 'known error')} in ${KNOWN_FILE} did not count. Keep that file committed.`,
    waived: (amount) => `${count(amount, 'error was', 'errors were')} waived.`,
  };
  return Object.entries(lines).flatMap(([kind, line]) => {
    const amount = kinds.filter((each) => each === kind).length;
    return amount > 0 ? line(amount) : [];
  });
}

function failuresAsText(failed: StoryResult[]): string[] {
  const printed = failed
    .slice(0, MOST_STORIES_PRINTED)
    .map(
      (story) =>
        `\nFAILED ${story.id}\n${errorsAsText(story, MOST_ERRORS_PRINTED).replace(/^/gm, '  ')}`,
    );
  const others = failed.slice(MOST_STORIES_PRINTED).map(({ id }) => id);
  return others.length > 0 ? [...printed, `\nAlso failed:\n${listed(others)}`] : printed;
}

/** Writes the reports, and says what to do next. */
export function concludeChecks(result: CheckResult, output: Output): Conclusion<CheckReport> {
  const { browser, checks, modes, refused, stories } = result;
  const failed = stories.filter(({ status }) => status === 'failed');
  const hasPassed = stories.some(({ status }) => status === 'passed');
  const outcome = failed.length > 0 ? 'findings' : hasPassed ? 'passed' : 'nothing-checked';
  const headline = headlineOf(stories);
  const notes = notesOn(result);
  const uncounted = uncountedIn(stories);
  const details = `${browser} · ${checks.join(', ')}`;

  const report: CheckReport = {
    version: 1,
    outcome,
    browser,
    checks,
    modes,
    idleModes: idleModes(modes, stories),
    notes,
    refused,
    stories: stories.map(reportedStory),
  };

  save(output.draft, 'report.json', asJson(report));
  save(output.draft, 'junit.xml', junit(stories));
  save(output.draft, 'check.css', asset('check.css'));
  save(output.draft, 'index.html', checkPage({ headline, details, notes, uncounted, stories }));
  publish(output);

  const summary = [
    ...failuresAsText(failed),
    ...notes.map((note) => `\n${note}`),
    `\n${headline}, in ${secondsSince(output.startedAt)} s.`,
    ...uncounted,
    outcome === 'findings' &&
      'Fix the errors, or run with --accept-known to fail only on new ones from now on.',
    outcome === 'nothing-checked' && 'Nothing was checked, so nothing has passed.',
    openingHint(output),
  ];
  return { report, summary: summary.filter(Boolean).join('\n') };
}
