import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asset } from '../assets.ts';
import { idleModeNote } from '../config.ts';
import { asText, grouped } from '../report/check/grouped.ts';
import { junit } from '../report/check/junit.ts';
import { checkPage } from '../report/check/page.ts';
import { asJson, publish, type Folders } from '../report/output.ts';
import { save } from '../files.ts';
import type { Conclusion } from '../run.ts';
import { count, listed, refusedNote } from '../text.ts';
import type { StoryResult } from './check-story.ts';
import { KNOWN_FILE } from './known.ts';
import type { CheckId } from './rules.ts';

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
export function idleModes([, ...modes]: string[], stories: StoryResult[]): string[] {
  const shown = stories.filter(({ finished }) =>
    finished.some((id) => ['axe', 'layout', 'focus'].includes(id)),
  );
  return modes.filter(
    (mode) => shown.length > 0 && shown.every(({ changedBy }) => !changedBy.includes(mode)),
  );
}

export function errorsAsText({ findings }: StoryResult, most = Infinity): string {
  const errors = grouped(findings).filter(({ severity }) => severity === 'error');
  const rest = errors.length > most ? [`and ${errors.length - most} more`] : [];
  return [...errors.slice(0, most).map(asText), ...rest].join('\n');
}

function notesOn({ modes, skipped, stories, refused }: CheckResult): string[] {
  const mended = stories.flatMap(({ id, mended: lines = [] }) =>
    lines.map((line) => `${id}: ${line}`),
  );
  return [
    ...skipped,
    ...idleModes(modes, stories).map(idleModeNote),
    ...refusedNote(refused),
    ...(mended.length > 0
      ? [
          `${count(mended.length, 'known error is', 'known errors are')} mended. Run with --accept-known to update ${KNOWN_FILE}.\n${listed(mended)}`,
        ]
      : []),
  ];
}

/** Writes the reports, and says what to do next. */
export function concludeChecks(result: CheckResult, folders: Folders): Conclusion {
  const { browser, checks, modes, stories, refused } = result;
  const having = (status: StoryResult['status']): StoryResult[] =>
    stories.filter((each) => each.status === status);
  const [failed, notes] = [having('failed'), notesOn(result)];
  const findings = stories.flatMap((story) => grouped(story.findings));
  const totals: [number, string][] = [
    [failed.length, 'failed'],
    [having('passed').length, 'passed'],
    [having('skipped').length, 'skipped'],
  ];
  const headline = `${count(stories.length, 'story', 'stories')}: ${totals
    .filter(([amount], at) => amount > 0 || at === 1)
    .map((each) => each.join(' '))
    .join(', ')}`;

  const reported = stories.map(({ id, status, findings: own, tabStops, mended }) => ({
    id,
    status,
    findings: own,
    tabStops,
    mended,
  }));
  save(
    folders.draft,
    'report.json',
    asJson({ version: 1, browser, checks, modes, notes, refused, stories: reported }),
  );
  save(folders.draft, 'junit.xml', junit(stories));
  save(folders.draft, 'check.css', asset('check.css'));
  save(
    folders.draft,
    'index.html',
    checkPage({ headline, details: `${browser} · ${checks.join(', ')}`, notes, stories }),
  );
  publish(folders);

  const [known, waived] = [
    findings.filter((each) => each.known).length,
    findings.filter((each) => each.waived).length,
  ];
  const open = findings.filter(({ severity }) => severity === 'note').length - known - waived;
  const summary = [
    ...failed
      .slice(0, MOST_STORIES_PRINTED)
      .map(
        (story) =>
          `\nFAILED ${story.id}\n${errorsAsText(story, MOST_ERRORS_PRINTED).replace(/^/gm, '  ')}`,
      ),
    failed.length > MOST_STORIES_PRINTED &&
      `\nAlso failed:\n${listed(failed.slice(MOST_STORIES_PRINTED).map(({ id }) => id))}`,
    ...notes.map((note) => `\n${note}`),
    `\n${headline}, in ${Math.round(process.uptime())} s.`,
    open > 0 && `${count(open, 'note needs', 'notes need')} a person's eye.`,
    known > 0 &&
      `${count(known, 'known error')} in ${KNOWN_FILE} did not count. Keep that file committed.`,
    waived > 0 && `${count(waived, 'error was', 'errors were')} waived.`,
    failed.length > 0 &&
      'Mend the errors, or run with --accept-known to fail only on new ones from now on.',
    `Open ${pathToFileURL(resolve(folders.out, 'index.html'))}`,
  ];
  return {
    summary: summary.filter(Boolean).join('\n'),
    outcome: failed.length > 0 ? 'findings' : 'passed',
  };
}
