import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkOut, providePackages, resolveBase } from './base.ts';
import { bundle } from './bundle.ts';
import { cacheFor } from './cache.ts';
import { openStudio, photograph, type Studio } from './camera/studio.ts';
import { explain } from './command.ts';
import { compare } from './compare.ts';
import type { Base, Review, Roll, StoryName } from './model.ts';
import { chooseComponents, type Options } from './options.ts';
import { progress } from './progress.ts';
import { buildStorybook, readStories } from './storybook.ts';
import { writeReview } from './write.ts';

interface Run {
  project: string;
  scratch: string;
  studio: Studio;
  signal: AbortSignal;
}

/** One side of a comparison. */
interface Side {
  stories: StoryName[];
  shoot(components: string[]): Promise<Record<string, Roll>>;
}

async function built({ studio }: Run, folder: string, label: string): Promise<Side> {
  const all = await readStories(folder);
  const shoot: Side['shoot'] = (components) => {
    const stories = all.filter(({ component }) => components.includes(component));
    return photograph(studio, { folder, stories, onStory: progress(label, stories.length) });
  };
  return { stories: all, shoot };
}

async function workingTree(run: Run): Promise<Side> {
  const folder = join(run.scratch, 'storybook');
  console.log('Building Storybook.');
  await buildStorybook(run.project, folder, run.signal).catch(explain('Storybook did not build.'));
  return built(run, folder, 'Photographing');
}

async function buildBase(run: Run, { ref, commit }: Base): Promise<Side> {
  const [source, folder] = [join(run.scratch, 'base'), join(run.scratch, 'base-storybook')];
  console.log(`Building the Storybook of ${ref} (${commit.slice(0, 7)}).`);
  await checkOut(run.project, commit, source)
    .then(() => providePackages(run.project, source, run.signal))
    .then(() => buildStorybook(source, folder, run.signal))
    .catch(explain(`The Storybook of "${ref}" did not build.`));
  return built(run, folder, `Photographing ${ref}`);
}

/** The base is built only if the cache lacks a component that is asked for. */
async function cachedBase(run: Run, base: Base): Promise<Side> {
  const cache = cacheFor(run.project, base.commit, run.studio.equipment);
  const cached = await cache.read();
  const fresh = cached ? null : await buildBase(run, base);
  const stories = (cached ?? fresh)?.stories ?? [];

  const shoot: Side['shoot'] = async (components) => {
    const kept = cached?.rolls ?? {};
    const missing = components.filter(
      (name) => !Object.hasOwn(kept, name) && stories.some(({ component }) => component === name),
    );
    if (missing.length === 0) {
      if (cached) console.log(`The pictures of ${base.ref} are in the cache.`);
      return kept;
    }
    const rolls = { ...kept, ...(await (fresh ?? (await buildBase(run, base))).shoot(missing)) };
    await cache.write({ stories, rolls });
    return rolls;
  };
  return { stories, shoot };
}

async function rollOf(side: Side, components: string[]): Promise<Roll> {
  const rolls = await side.shoot(components);
  return {
    shots: components.flatMap((name) => rolls[name]?.shots ?? []),
    failures: components.flatMap((name) => rolls[name]?.failures ?? []),
  };
}

async function produce(run: Run, base: Base | null, only: string[]): Promise<Review> {
  const jobs = [
    workingTree(run),
    base && cachedBase(run, base),
    bundle(new URL('../report/sheet/main.tsx', import.meta.url), 'sheet'),
  ] as const;
  // If one fails, the others must still stop writing before the scratch folder is removed.
  await Promise.allSettled(jobs);
  const [now, before, sheet] = await Promise.all(jobs);

  const known = [...now.stories, ...(before?.stories ?? [])].map(({ component }) => component);
  const components = chooseComponents([...new Set(known)].toSorted(), only);
  const baseRoll = before && (await rollOf(before, components));
  for (const { storyId } of baseRoll?.failures ?? []) {
    console.log(`${storyId} fails in the base, so any pictures of it now count as added.`);
  }
  const roll = await rollOf(now, components);

  const { pictures, files } = compare(roll, baseRoll);
  const result = { base, pictures, failures: roll.failures };
  run.signal.throwIfAborted();
  writeReview(join(run.project, 'review'), result, files, sheet);
  return result;
}

/** Writes `review/` for the project, and leaves nothing else behind, however it ends. */
export async function review(
  project: string,
  options: Options,
  signal: AbortSignal,
): Promise<Review> {
  const base = options.base && (await resolveBase(project, options.base.ref));
  const studio = await openStudio();
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'workshop-review-')));
  // Closing the browser is what stops the pages in the middle of a story.
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= studio.browser.close());
  signal.addEventListener('abort', close);
  try {
    signal.throwIfAborted();
    return await produce({ project, scratch, studio, signal }, base, options.only);
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
    await close();
  }
}
