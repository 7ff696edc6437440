import { asset } from '../assets.ts';
import { idleModeNote } from '../config.ts';
import { groupBy } from '../group-by.ts';
import { secondsSince, type Conclusion, type Outcome } from '../outcome.ts';
import { asJson, openingHint, publish, type Output } from '../report/output.ts';
import { save } from '../files.ts';
import { sheetPage } from '../report/sheet/page.ts';
import { count, listed, refusedNote } from '../text.ts';
import {
  DIFFERENCES,
  baseName,
  differs,
  fullName,
  type ComparedScreenshot,
  type Review,
  type Status,
  type StoryName,
} from './model.ts';
import { summaryPicture, type ReviewSummary, type SummaryPicture } from './summary.ts';
import { toMarkdown } from './verdicts/markdown.ts';
import { reviewStatusOf } from './verdicts/outcome.ts';
import { spentFilter } from './verdicts/spent.ts';

export interface ReviewResult {
  review: Review;
  refused: string[];
  /** What the differences must meet for the command to exit with 0. */
  gate: 'no-change' | 'approval' | null;
}

/** By component, which keeps a merged review the same as a single run's. */
export function inOrder(review: Review, order: string[]): Review {
  const sorted = <Each extends StoryName>(all: Each[]): Each[] => {
    const groups = groupBy(all, ({ component }) => component);
    return order.flatMap((component) => groups.get(component) ?? []);
  };
  const { screenshots, failures, skipped, notes } = review;
  return {
    ...review,
    screenshots: sorted(screenshots),
    failures: sorted(failures),
    skipped: sorted(skipped),
    notes: [...new Set(notes)].toSorted(),
  };
}

export function joinReviewResults(
  first: ReviewResult,
  others: ReviewResult[],
  order: string[],
): ReviewResult {
  const reviews = [first, ...others].map(({ review }) => review);
  const review: Review = {
    ...first.review,
    screenshots: reviews.flatMap((each) => each.screenshots),
    failures: reviews.flatMap((each) => each.failures),
    skipped: reviews.flatMap((each) => each.skipped),
    notes: reviews.flatMap((each) => each.notes),
  };
  const refused = [...new Set([first, ...others].flatMap((each) => each.refused))].toSorted();
  return { ...first, review: inOrder(review, order), refused };
}

/** The modes whose every picture is the same as in the first. */
function idleModes({ modes, screenshots, leftOut = [] }: Review): string[] {
  // A mode may well change the stories that --changed left out.
  if (leftOut.length > 0) return [];
  const whole = screenshots.filter(
    ({ control, status }) => !control && status !== 'removed' && status !== 'unsteady',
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
function allModes({ modes, screenshots }: Review): Review['modes'] {
  const added = screenshots
    .filter(({ mode }) => !modes.some(({ name }) => name === mode))
    .map(({ mode, caption }) => [mode, { name: mode, label: caption }] as const);
  return [...modes, ...new Map(added).values()];
}

function summaryJson(
  { base, browser, screenshots, failures, skipped, notes, leftOut }: Review,
  refused: string[],
  outcome: Outcome,
): ReviewSummary {
  const having = (status: Status): SummaryPicture[] =>
    screenshots.filter((each) => each.status === status).map(summaryPicture);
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

function signOffLines(requested: ComparedScreenshot[], undecided: ComparedScreenshot[]): string[] {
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

/** Writes the contact sheet, and says what to do next. */
export function concludeReview(
  { review: plain, refused, gate }: ReviewResult,
  output: Output,
): Conclusion<ReviewSummary> {
  const review = {
    ...plain,
    modes: allModes(plain),
    notes: [...plain.notes, ...idleModes(plain).map(idleModeNote), ...refusedNote(refused)],
  };
  const { base, screenshots, failures, notes } = review;
  const verdicts = spentFilter(review)(new Map(review.verdicts));

  const having = (status: Status): ComparedScreenshot[] =>
    screenshots.filter((each) => each.status === status);
  const moving = screenshots.filter(({ movingParts }) => movingParts.length > 0);
  const unstable = [...new Set(moving.map(({ storyId }) => storyId))];
  const cropped = new Set(
    screenshots.filter(({ outOfFrame }) => outOfFrame.length > 0).map(({ storyId }) => storyId),
  ).size;
  const requested = screenshots.filter((each) => reviewStatusOf(each, verdicts) === 'needs-change');
  const undecided = screenshots.filter((each) => reviewStatusOf(each, verdicts) === 'open');
  const blocking = {
    approval: [...requested, ...undecided],
    'no-change': screenshots.filter(differs),
    none: [],
  }[gate ?? 'none'];
  const tally = [...DIFFERENCES, 'unchanged' as const].map(
    (status) => `${having(status).length} ${status}`,
  );
  if (having('unsteady').length > 0) tally.push(`${having('unsteady').length} unstable`);
  const isEmpty = screenshots.length + failures.length === 0;
  const isAllUnstable =
    !isEmpty && base && screenshots.every((each) => each.status === 'unsteady' && !each.isCompared);
  const hasFindings = failures.length + blocking.length > 0;
  // With --changed, edits that reach no picture are a pass.
  const lacksPictures = isEmpty && review.leftOut === undefined;
  const hasNothing = !hasFindings && (lacksPictures || isAllUnstable);
  const summary = [
    ...failures.map(({ storyId, error }) => `\nFAILED ${storyId}\n${error.replace(/^/gm, '  ')}`),
    ...notes.map((note) => `\n${note}`),
    unstable.length > 0 &&
      `\nPart of each of these stories moves, so that part was not compared. The sheet marks it, and parameters.workshop.mask hides it:\n${listed(unstable)}`,
    `\n${count(screenshots.length, 'picture')} in ${secondsSince(output.startedAt)} s.`,
    base &&
      `Compared with ${'ref' in base && !base.tip ? base.ref : baseName(base)}: ${tally.join(', ')}.`,
    cropped > 0 &&
      `${count(cropped, 'story has', 'stories have')} a part out of frame, which the sheet names.`,
    failures.length > 0 && `${count(failures.length, 'story', 'stories')} failed.`,
    review.skipped.length > 0 &&
      `${count(review.skipped.length, 'story was', 'stories were')} skipped, for the tag !test or for disableSnapshot.`,
    hasNothing && `Nothing was ${isEmpty ? 'photographed' : 'compared'}.`,
    ...(gate === 'approval' && !hasNothing ? signOffLines(requested, undecided) : []),
    openingHint(output),
  ];
  const outcome = hasFindings ? 'findings' : hasNothing ? 'nothing-checked' : 'passed';
  const report = summaryJson(review, refused, outcome);

  save(output.draft, 'summary.json', asJson(report));
  save(output.draft, 'summary.md', toMarkdown(review, verdicts));
  save(output.draft, 'index.html', sheetPage(review));
  for (const name of ['sheet.js', 'sheet.css'] as const) save(output.draft, name, asset(name));
  publish(output);
  return { report, summary: summary.filter(Boolean).join('\n') };
}
