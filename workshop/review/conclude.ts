import { idleModeNote } from '../contract/config.ts';
import type { Outcome } from '../contract/outcome.ts';
import { asset } from '../lib/assets.ts';
import { asJson } from '../lib/files.ts';
import { groupBy } from '../lib/group-by.ts';
import { count, listed, refusedNote } from '../lib/text.ts';
import type { Conclusion, RunRecord } from '../run/command.ts';
import {
  DIFFERENCES,
  baseName,
  differs,
  fullName,
  type ComparedPicture,
  type Review,
  type Status,
} from './model/review.ts';
import { summaryPicture, type ReviewSummary, type SummaryPicture } from './model/summary.ts';
import type { ComponentResult } from './photograph.ts';
import { sheetPage } from './sheet/page.ts';
import { toMarkdown } from './verdicts/markdown.ts';
import { needsApproval, reviewStatusOf } from './verdicts/outcome.ts';
import { spentFilter } from './verdicts/spent.ts';

export interface ReviewSetting extends Pick<
  Review,
  'change' | 'base' | 'modes' | 'notes' | 'isPartial' | 'verdicts'
> {
  /** What the differences must meet for the command to exit with 0. */
  gate: 'no-change' | 'approval' | null;
}

type ReviewRecord = RunRecord<ComponentResult, ReviewSetting>;

/** A story that the branch keeps out of the review must not go unnoticed. */
function notesOnSkipping({ pictures, skipped }: Pick<Review, 'pictures' | 'skipped'>): string[] {
  const pictured = new Set(pictures.map(({ storyId }) => storyId));
  return skipped
    .filter(({ storyId }) => pictured.has(storyId))
    .map(
      ({ storyId }) =>
        `${storyId} is skipped now and was not in the base, so its pictures count as removed.`,
    );
}

function reviewOf({ browser, setting, results, notes, leftOut, isShard }: ReviewRecord): Review {
  const { change, base, modes, verdicts } = setting;
  const pictures = results.flatMap((each) => each.pictures);
  const skipped = results.flatMap((each) => each.skipped);
  const allNotes = [
    ...notes,
    ...setting.notes,
    ...new Set(results.flatMap((each) => each.notes)),
    ...notesOnSkipping({ pictures, skipped }),
  ];
  return {
    change,
    time: Date.now(),
    browser,
    base,
    modes,
    pictures,
    failures: results.flatMap((each) => each.failures),
    skipped,
    notes: allNotes.toSorted(),
    leftOut,
    isPartial: setting.isPartial || isShard,
    verdicts,
  };
}

/** The modes whose every picture is the same as in the first. */
function idleModes({ modes, pictures, leftOut = [] }: Review): string[] {
  // A mode may well change the stories that --changed left out.
  if (leftOut.length > 0) return [];
  const whole = pictures.filter(
    ({ control, part, status }) =>
      !control && !part && status !== 'removed' && status !== 'unsteady',
  );
  const inFirst = new Map(
    whole
      .filter(({ mode }) => mode === modes[0]?.name)
      .map(({ storyId, image }) => [storyId, image.hash]),
  );
  return [...groupBy(whole, ({ mode }) => mode)]
    .filter(
      ([mode, own]) =>
        modes.slice(1).some(({ name }) => name === mode) &&
        own.every(({ storyId, image }) => inFirst.get(storyId) === image.hash),
    )
    .map(([mode]) => mode);
}

/** The config's modes, and then those that single stories add. */
function allModes({ modes, pictures }: Review): Review['modes'] {
  const added = pictures
    .filter(({ mode, part }) => !part && !modes.some(({ name }) => name === mode))
    .map(({ mode, caption }) => [mode, { name: mode, label: caption }] as const);
  return [...modes, ...new Map(added).values()];
}

function summaryJson(
  { base, browser, pictures, failures, skipped, notes, leftOut }: Review,
  refused: string[],
  outcome: Outcome,
): ReviewSummary {
  const having = (status: Status): SummaryPicture[] =>
    pictures.filter((each) => each.status === status).map(summaryPicture);
  return {
    version: 1,
    outcome,
    base,
    browser,
    failed: failures,
    changed: having('changed'),
    added: having('added'),
    removed: having('removed'),
    unchanged: having('unchanged'),
    uncompared: having('uncompared'),
    unsteady: having('unsteady'),
    skipped,
    notes,
    refused,
    leftOut,
  };
}

function signOffLines(requested: ComparedPicture[], undecided: ComparedPicture[]): string[] {
  const lines: string[] = [];
  if (requested.length > 0) {
    lines.push(`${count(requested.length, 'change is', 'changes are')} requested.`);
    lines.push(listed(requested.map(fullName)));
  }
  if (undecided.length > 0) {
    const noun = undecided.every(differs) ? 'difference' : 'picture';
    lines.push(
      `${count(undecided.length, `${noun} lacks`, `${noun}s lack`)} approval. Decide in the sheet, export the verdicts and commit the file.`,
    );
    lines.push(listed(undecided.map(fullName)));
  }
  return lines.length > 0 ? lines : ['Every difference is approved.'];
}

/** Draws the contact sheet, and says what to do next. */
export function concludeReview(
  record: ReviewRecord,
  _draft: string,
  seconds: number,
): Conclusion<ReviewSummary> {
  const {
    refused,
    setting: { gate },
  } = record;
  const plain = reviewOf(record);
  const review = {
    ...plain,
    modes: allModes(plain),
    notes: [...plain.notes, ...idleModes(plain).map(idleModeNote), ...refusedNote(refused)],
  };
  const { base, pictures, failures, notes } = review;
  const verdicts = spentFilter(review)(new Map(review.verdicts));

  const having = (status: Status): ComparedPicture[] =>
    pictures.filter((each) => each.status === status);
  const storiesOf = (list: ComparedPicture[]): string[] => [
    ...new Set(list.map(({ storyId }) => storyId)),
  ];
  const moving = storiesOf(pictures.filter(({ movingParts }) => movingParts.length > 0));
  const uncompared = base ? having('uncompared') : [];
  const cropped = storiesOf(pictures.filter(({ outOfFrame }) => outOfFrame.length > 0)).length;
  const requested = pictures.filter((each) => reviewStatusOf(each, verdicts) === 'needs-change');
  const undecided = pictures.filter((each) => reviewStatusOf(each, verdicts) === 'open');
  const blocking = {
    approval: [...requested, ...undecided],
    'no-change': pictures.filter(needsApproval),
    none: [],
  }[gate ?? 'none'];
  const tally = [...DIFFERENCES, 'unchanged' as const].map(
    (status) => `${having(status).length} ${status}`,
  );
  if (having('unsteady').length > 0) tally.push(`${having('unsteady').length} unstable`);
  if (uncompared.length > 0) tally.push(`${uncompared.length} not all compared`);
  const isEmpty = pictures.length + failures.length === 0;
  const hasFindings = failures.length + blocking.length > 0;
  // With --changed, edits that reach no picture are a pass.
  const hasNothing = isEmpty && review.leftOut === undefined;
  const summary = [
    ...failures.map(({ storyId, error }) => `\nFAILED ${storyId}\n${error.replace(/^/gm, '  ')}`),
    ...notes.map((note) => `\n${note}`),
    moving.length > 0 &&
      `\nThese stories differ from one load to the next, so each needs a verdict. The sheet marks the part that moves, and parameters.workshop.mask hides it:\n${listed(moving)}`,
    uncompared.length > 0 &&
      `\nNot all of these stories could be compared, so each needs a verdict. The sheet says what is out of frame, and parameters.workshop.mask hides it:\n${listed(storiesOf(uncompared))}`,
    `\n${count(pictures.length, 'picture')} in ${seconds} s.`,
    base &&
      `Compared with ${'ref' in base && !base.tip ? base.ref : baseName(base)}: ${tally.join(', ')}.`,
    cropped > 0 &&
      `${count(cropped, 'story has', 'stories have')} a part out of frame, which the sheet names.`,
    failures.length > 0 && `${count(failures.length, 'story', 'stories')} failed.`,
    review.skipped.length > 0 &&
      `${count(review.skipped.length, 'story was', 'stories were')} skipped, for the tag !test or for disableSnapshot.`,
    hasNothing && 'Nothing was photographed.',
    ...(gate === 'approval' && !hasNothing ? signOffLines(requested, undecided) : []),
  ];
  const outcome = hasFindings ? 'findings' : hasNothing ? 'nothing-checked' : 'passed';
  const report = summaryJson(review, refused, outcome);

  const files = {
    'summary.json': asJson(report),
    'summary.md': toMarkdown(review, verdicts),
    'index.html': sheetPage(review),
    'sheet.js': asset('sheet.js'),
    'sheet.css': asset('sheet.css'),
  };
  return { report, summary: summary.filter(Boolean).join('\n'), files };
}
