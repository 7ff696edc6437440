// What the check and the review share: a browser, scratch space, Storybooks, and clearing up.
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from './browser/browser.ts';
import { launch } from './browser/launch.ts';
import { explain } from './command.ts';
import type { Config } from './config.ts';
import type { RunOptions } from './options.ts';
import { buildStorybook, listStories } from './storybook/build.ts';
import { StorySession } from './storybook/session.ts';
import { openSource, type Source } from './storybook/source.ts';
import { assertKnown, type Story } from './storybook/stories.ts';

/** A tab spends some of its time waiting for a frame, so there is one more than there are cores. */
export const TABS = Math.min(availableParallelism() + 1, 8);

export interface Conclusion {
  summary: string;
  /** A run that looked at nothing has not passed. */
  outcome: 'passed' | 'findings' | 'nothing-checked';
}

export interface Run {
  project: string;
  config: Config;
  browser: Browser;
  signal: AbortSignal;
  /** Removed when the run ends. */
  scratch: string;
  /** Says what this browser cannot do, and so was skipped. */
  skipped: string[];
  /** The addresses that --offline refused. */
  refused: Set<string>;
  /** The stories of a built or running Storybook, which is served until the run ends. */
  open(place: string): Promise<Story[]>;
  /** Shares work out among a few tabs. */
  inTabs<Unit>(
    units: Unit[],
    work: (session: StorySession, unit: Unit) => Promise<void>,
  ): Promise<void>;
}

export async function withScratch<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'component-workshop-')));
  try {
    return await work(scratch);
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Leaves out the modes that a browser cannot show. If that is all of them, the first loses its media. */
function withinReach(config: Config, { name, hasMedia }: Browser): Pick<Run, 'config' | 'skipped'> {
  if (hasMedia) return { config, skipped: [] };
  const [first = { ...config.modes[0], media: undefined }, ...others] = config.modes.filter(
    ({ media }) => !media,
  );
  const modes = config.modes.filter(({ media }) => media).map((mode) => `the mode "${mode.name}"`);
  const what = [...modes, 'focus rings in forced colours'].join(', ');
  return {
    config: { ...config, modes: [first, ...others] },
    skipped: [`Media features cannot be set in ${name}, so these were skipped: ${what}.`],
  };
}

/** Leaves nothing behind, however the work ends. */
export async function withRun<Result>(
  { project, config: asked, signal }: Pick<Run, 'project' | 'config' | 'signal'>,
  options: RunOptions,
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  const browser = await launch(options.browser);
  const { config, skipped } = withinReach(asked, browser);
  const sources: Source[] = [];
  const refused = new Set<string>();
  const onRefused = options.offline ? (url: string): void => void refused.add(url) : undefined;
  // Closing the browser is what stops the pages in the middle of a story.
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= browser.close());
  signal.addEventListener('abort', close);

  const open: Run['open'] = async (place) => {
    const source = await openSource(place);
    sources.push(source);
    return source.stories;
  };
  const inTabs: Run['inTabs'] = async (units, each) => {
    // The tabs share one iterator, so each takes the next unit that nobody has.
    const queue = units.values();
    const drain = async (): Promise<void> => {
      const session = new StorySession(browser, config, onRefused);
      for (const unit of queue) {
        signal.throwIfAborted();
        await each(session, unit);
        if (!browser.isOpen()) throw new Error('The browser closed during the run.');
      }
      await session.close();
    };
    await all(Array.from({ length: TABS }, drain));
  };
  try {
    signal.throwIfAborted();
    return await withScratch((scratch) =>
      work({ project, config, browser, signal, scratch, skipped, refused, open, inTabs }),
    );
  } finally {
    for (const source of sources) source.close();
    await close();
  }
}

/** If one job fails, the others must still stop writing before the scratch folder is removed. */
export async function all<Jobs extends readonly unknown[] | []>(
  jobs: Jobs,
): ReturnType<typeof Promise.all<Jobs>> {
  await Promise.allSettled(jobs);
  return Promise.all(jobs);
}

/** The stories of `--storybook`, or else of the project's own Storybook, which is built for that. */
export async function ownStories(run: Run, { storybook }: RunOptions): Promise<Story[]> {
  if (storybook !== undefined) return run.open(storybook);
  const folder = join(run.scratch, 'storybook');
  console.log('Building Storybook.');
  await buildStorybook(run.project, folder, {
    signal: run.signal,
    development: run.config.strict,
  }).catch(explain('Storybook did not build.'));
  return run.open(folder);
}

/** A build can take minutes, so a name that is in no story is refused before it, where it can be. */
export async function refuseUnknownNames(run: Run, { storybook, only }: RunOptions): Promise<void> {
  const stories =
    storybook === undefined &&
    only.length > 0 &&
    (await listStories(run.project, run.scratch, run.signal));
  if (stories) assertKnown(stories, only);
}
