import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config.ts';
import { groupBy } from '../group-by.ts';
import type { Conclusion } from '../outcome.ts';
import { savePart } from '../part.ts';
import { assertWritable } from '../report/output.ts';
import type { ReviewRequest } from '../request.ts';
import { all, configFor, withRun, type Run } from '../run.ts';
import { inShard } from '../shards.ts';
import { findBuilder } from '../storybook/builder.ts';
import {
  assertSelectsSome,
  isSelected,
  selectedInBase,
  selectsAll,
} from '../storybook/selection.ts';
import { shortened, type StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import { openSubject, planSubject, refuseBadSelection } from '../subject.ts';
import { messageOf } from '../text.ts';
import { openBase, type BasePlan } from './base.ts';
import { CONTROL_MODES, capture, nameOf, type Capture } from './capture.ts';
import { compare } from './compare.ts';
import { concludeReview, inOrder, type ReviewResult } from './conclude.ts';
import { changeUnderReview, missingFromCheckout } from './git.ts';
import { resolveBase } from './merge-base.ts';
import type { Review } from './model.ts';
import { summaryPicture, type ReviewSummary } from './summary.ts';
import { readVerdicts } from './verdicts/file.ts';

function loadVerdicts(file: string): Review['verdicts'] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new Error(
      `${file} cannot be read. Export the verdicts from the contact sheet, and save them there.\n\n${messageOf(error)}`,
    );
  }
  const reading = readVerdicts(bytes);
  if (!reading.ok) throw new Error(`${file} ${reading.problem}`);
  return [...reading.verdicts];
}

/** A story that differs from the base is taken again, since it may differ from itself too. */
async function captureSteadily(
  session: StorySession,
  story: Story,
  seen: Set<string>,
  base: Capture[] | null,
): Promise<Capture[]> {
  const earlier = new Set(seen);
  const taken = await capture(session, story, { seen, watch: false });
  const twinIn = (others: Capture[], { id }: Capture): Capture | undefined =>
    others.find((other) => other.id === id);
  const isSame = (others: Capture[], each: Capture): boolean =>
    twinIn(others, each)?.png.equals(each.png) ?? false;
  if (!base || taken.every((each) => each.isUnsteady || isSame(base, each))) return taken;
  const again = await capture(session, story, { seen: earlier, watch: true });
  return taken.map((each) => {
    const moves = !isSame(again, each) || (twinIn(again, each)?.isUnsteady ?? true);
    return { ...each, isUnsteady: each.isUnsteady || (moves && !isSame(base, each)) };
  });
}

interface Sides {
  now: Story[];
  before: Story[];
  /** Null with no base. */
  picturesBefore: ((id: string) => Capture[] | undefined) | null;
}

async function photograph(
  run: Run,
  { now, before, picturesBefore }: Sides,
  draft: string,
  onStory: ReviewRequest['onStory'],
): Promise<Pick<Review, 'screenshots' | 'failures'>> {
  const found = new Map<string, Pick<Review, 'screenshots' | 'failures'>>();
  const components = [...groupBy(now, ({ component }) => component).values()];
  const advance = run.progress('Photographing', now.length);
  // A component's stories go in order, since a kind of control is shown by the first that has it.
  await run.inTabs(
    components.toSorted((a, b) => b.length - a.length),
    async (session, own) => {
      const seen = new Set<string>();
      for (const story of own) {
        run.signal.throwIfAborted();
        const base = picturesBefore && (picturesBefore(story.id) ?? []);
        const taken = await captureSteadily(session, story, seen, base).catch(
          async (error: unknown) => {
            await session.close();
            return shortened(messageOf(error));
          },
        );
        // A story that fails has no pictures, but it has not been removed.
        const failures = typeof taken === 'string' ? [{ ...nameOf(story), error: taken }] : [];
        const screenshots = typeof taken === 'string' ? [] : compare(taken, base, draft);
        found.set(story.id, { screenshots, failures });
        const pictures = screenshots.map((each) => ({
          ...summaryPicture(each),
          status: each.status,
        }));
        onStory?.({ ...nameOf(story), pictures, error: failures[0]?.error });
        advance();
      }
    },
  );
  const kept = now.flatMap(({ id }) => found.get(id) ?? []);
  const removed = before
    .filter(({ id }) => !found.has(id))
    .flatMap(({ id }) => compare([], picturesBefore?.(id) ?? [], draft));
  return {
    screenshots: [...kept.flatMap((each) => each.screenshots), ...removed],
    failures: kept.flatMap((each) => each.failures),
  };
}

async function planBase(
  project: string,
  config: Config,
  { base }: ReviewRequest,
): Promise<BasePlan | null> {
  if (!base) return null;
  if ('storybook' in base) return { base };
  const builder = findBuilder(project, config);
  return { base: await resolveBase(project, base.ref, builder.configDir), builder };
}

/** The `review` command. */
export async function runReview(options: ReviewRequest): Promise<Conclusion<ReviewSummary>> {
  const { project, out, shard, signal, startedAt } = options;
  const config = await configFor(options);
  const verdicts = options.verdicts === undefined ? [] : loadVerdicts(options.verdicts);
  const basePlan = await planBase(project, config, options);
  const base = basePlan?.base ?? null;
  const basePlace = base && 'storybook' in base ? base.storybook : undefined;
  const plan = planSubject(project, config, options.storybook);
  assertWritable(out, 'review');
  const notes = base && 'commit' in base ? await missingFromCheckout(project, base) : [];
  for (const note of notes) options.say(note);

  const places = [options.storybook, basePlace];
  return withRun({ config, places }, options, async (run) => {
    // With a base, a name may be of a component that has been removed.
    if (!base) await refuseBadSelection(run, plan, options);
    const [subject, side] = await all([
      openSubject(run, plan, options),
      basePlan && openBase(run, basePlan, options.offline),
    ]);
    const both = [...subject.stories, ...(side?.stories ?? [])];
    if (both.length === 0)
      throw new Error('This Storybook has no stories, so there is nothing to review.');
    assertSelectsSome(both, options);
    const wanted = subject.stories.filter((story) => isSelected(story, options));
    const wantedBefore = selectedInBase(side?.stories ?? [], subject.stories, options);
    const components = [...wanted, ...wantedBefore].map(({ component }) => component);
    const order = [...new Set(components)].toSorted();
    const own = inShard(order, shard);
    const isOwn = ({ component }: Story): boolean => own.includes(component);
    const skipped = wanted.filter((story) => isOwn(story) && story.isSkipped);
    const isDue = (story: Story): boolean =>
      isOwn(story) && !story.isSkipped && !skipped.some(({ id }) => id === story.id);
    const now = wanted.filter(isDue);
    const before = wantedBefore.filter(isDue);

    const picturesBefore = side && (await side.photograph(before));
    for (const { id } of before.filter((story) => !picturesBefore?.(story.id))) {
      notes.push(`${id} fails in the base, so any pictures of it now count as added.`);
    }
    const draft = join(run.scratch, 'review');
    mkdirSync(draft);
    const pictures = await photograph(run, { now, before, picturesBefore }, draft, options.onStory);
    const change = await changeUnderReview(project, base && 'ref' in base ? base.ref : basePlace);
    signal.throwIfAborted();

    const sheet: Review = {
      change,
      browser: run.browser.name,
      base,
      modes: [...run.config.modes, ...CONTROL_MODES].map(({ name, label = name }) => ({
        name,
        label,
      })),
      ...pictures,
      skipped: skipped.map(nameOf),
      notes: [...notes, ...subject.notes, ...run.skipped],
      isPartial: !selectsAll(options),
      verdicts,
    };
    const gate =
      options.verdicts !== undefined ? 'approval' : options.failOnChange ? 'no-change' : null;
    const result: ReviewResult = {
      review: inOrder(sheet, order),
      refused: [...run.refused].toSorted(),
      gate,
    };
    const output = { draft, out, startedAt };
    if (!shard) return concludeReview(result, output);
    const baseBuild = basePlace && (await run.open(basePlace)).fingerprint();
    const ids = wanted.map(({ id }) => id);
    savePart(draft, {
      command: 'review',
      shard,
      origin: subject.origin(),
      order,
      settings: JSON.stringify([sheet.browser, base, baseBuild, config, gate, ids, verdicts]),
      result,
    });
    return concludeReview({ ...result, review: { ...result.review, isPartial: true } }, output);
  });
}
