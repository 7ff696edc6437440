import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editsSince } from '../changed/edits.ts';
import { scopeOf } from '../changed/scope.ts';
import type { Config } from '../config.ts';
import { resolveBase } from '../git/merge-base.ts';
import type { Conclusion } from '../outcome.ts';
import { savePart } from '../part.ts';
import { assertWritable } from '../report/output.ts';
import type { ReviewRequest } from '../request.ts';
import { all, configFor, withRun } from '../run.ts';
import { inShard } from '../shards.ts';
import { findBuilder } from '../storybook/builder.ts';
import {
  assertSelectsSome,
  isSelected,
  selectedInBase,
  selectsAll,
} from '../storybook/selection.ts';
import type { Selection } from '../storybook/selection.ts';
import type { Story } from '../storybook/stories.ts';
import { openSubject, planSubject, refuseBadSelection } from '../subject.ts';
import { messageOf } from '../text.ts';
import { openBase, type BasePlan } from './base.ts';
import { CONTROL_MODES, nameOf } from './capture.ts';
import { concludeReview, inOrder, type ReviewResult } from './conclude.ts';
import { changeUnderReview, missingFromCheckout } from './git.ts';
import { storyIdOf, type Review } from './model.ts';
import { photograph } from './photograph.ts';
import type { ReviewSummary } from './summary.ts';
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

/** A story that the branch keeps out of the review must not go unnoticed. */
function notesOnSkipping({
  screenshots,
  skipped,
}: Pick<Review, 'screenshots' | 'skipped'>): string[] {
  const pictured = new Set(screenshots.map(({ storyId }) => storyId));
  return skipped
    .filter(({ storyId }) => pictured.has(storyId))
    .map(
      ({ storyId }) =>
        `${storyId} is skipped now and was not in the base, so its pictures count as removed.`,
    );
}

function notesOnTags(inBase: Story[], now: Story[], selection: Selection): string[] {
  const leftOut = new Set(now.filter((story) => !isSelected(story, selection)).map(({ id }) => id));
  const byName = { ...selection, includeTags: [], excludeTags: [] };
  const named = new Set(now.filter((story) => isSelected(story, byName)).map(({ id }) => id));
  return inBase
    .filter((story) => leftOut.has(story.id) && named.has(story.id) && isSelected(story, selection))
    .map(({ id }) => `${id} was not compared: its tags leave it out now, and did not in the base.`);
}

/**
 * A component's stories share the pictures of its controls, so they go together. A request for a
 * change must hold the gate as it would in a full run.
 */
function withCompanions(
  reached: Story[],
  selected: Story[],
  verdicts: Review['verdicts'],
): Story[] {
  const requested = verdicts
    .filter(([, given]) => given.some(({ decision }) => decision === 'needs-change'))
    .map(([id]) => storyIdOf(id));
  const needed = [...reached, ...selected.filter(({ id }) => requested.includes(id))];
  const components = new Set(needed.map(({ component }) => component));
  return selected.filter(({ component }) => components.has(component));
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
  const edits = options.changed === undefined ? null : await editsSince(project, options.changed);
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
    const selected = subject.stories.filter((story) => isSelected(story, options));
    const selectedBefore = selectedInBase(side?.stories ?? [], subject.stories, options);
    const scope =
      edits &&
      (await scopeOf(edits, subject, selected, {
        project,
        ownFiles: [out, options.verdicts, ...places],
        widen: (reached) => withCompanions(reached, selected, verdicts),
      }));
    const wanted = scope?.taken ?? selected;
    const leftOut = new Set(scope?.leftOut);
    // This keeps the stories that have been removed.
    const wantedBefore = selectedBefore.filter(({ id }) => !leftOut.has(id));
    const components = [...wanted, ...wantedBefore].map(({ component }) => component);
    const order = [...new Set(components)].toSorted();
    const own = inShard(order, shard);
    const isOwn = ({ component }: Story): boolean => own.includes(component);
    const isDue = (story: Story): boolean => isOwn(story) && !story.isSkipped;

    const draft = join(run.scratch, 'review');
    mkdirSync(draft);
    const taken = await photograph(run, {
      now: wanted.filter(isDue),
      base: side && { side, stories: wantedBefore.filter(isDue) },
      modes: config.modes,
      draft,
      onStory: options.onStory,
    });
    const { screenshots, failures } = taken;
    const tagged = wanted.filter((story) => isOwn(story) && story.isSkipped);
    const skipped = [...tagged.map(nameOf), ...taken.skipped];
    notes.push(
      ...(scope ? [scope.note] : []),
      ...taken.notes,
      ...notesOnSkipping({ screenshots, skipped }),
      ...notesOnTags(side?.stories ?? [], subject.stories, options),
    );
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
      screenshots,
      failures,
      skipped,
      notes: [...notes, ...subject.notes, ...run.skipped],
      leftOut: scope?.leftOut,
      isPartial: !selectsAll(options) || leftOut.size > 0,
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
