// What the check and the review share: a browser, scratch space, Storybooks, and clearing up.
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { unlessAborted } from './abort.ts';
import type { Browser } from './browser/browser.ts';
import { installIfMissing, launch } from './browser/launch.ts';
import type { Config } from './config.ts';
import { loadConfig } from './load-config.ts';
import type { RunOptions } from './options.ts';
import { StorySession } from './storybook/session.ts';
import { openSource, type Source } from './storybook/source.ts';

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
  /** A built or running Storybook, which is served until the run ends. */
  open(place: string): Promise<Source>;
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

/** The project's configuration, under the options that outweigh it. */
export async function configFor(
  project: string,
  { configDir }: RunOptions,
  signal: AbortSignal,
): Promise<Config> {
  const config = await unlessAborted(loadConfig(project), signal);
  return { ...config, configDir: configDir ?? config.configDir };
}

interface Setting extends Pick<Run, 'project' | 'config' | 'signal'> {
  /** The Storybooks that the options name. One that is not there is refused before all else. */
  places: (string | undefined)[];
}

/** Leaves nothing behind, however the work ends. */
export async function withRun<Result>(
  { places, ...setting }: Setting,
  options: RunOptions,
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  const sources = new Map<string, Source>();
  const open: Run['open'] = async (place) => {
    const source = sources.get(place) ?? (await openSource(place, setting.signal));
    sources.set(place, source);
    return source;
  };
  try {
    for (const place of places) if (place !== undefined) await open(place);
    return await withBrowser({ ...setting, open }, options, work);
  } finally {
    for (const source of sources.values()) source.close();
  }
}

async function startBrowser(
  { browser, offline }: RunOptions,
  signal: AbortSignal,
): Promise<Browser> {
  await installIfMissing(browser, offline, signal);
  const starting = launch(browser);
  return unlessAborted(starting, signal).catch((error: unknown) => {
    // It may yet start, after the run has stopped waiting for it.
    starting.then((late) => late.close()).catch(() => undefined);
    throw error;
  });
}

async function withBrowser<Result>(
  { project, config: asked, signal, open }: Pick<Run, 'project' | 'config' | 'signal' | 'open'>,
  options: RunOptions,
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  const browser = await startBrowser(options, signal);
  const { config, skipped } = withinReach(asked, browser);
  const refused = new Set<string>();
  const onRefused = options.offline ? (url: string): void => void refused.add(url) : undefined;
  // Closing the browser is what stops the pages in the middle of a story.
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= browser.close());
  signal.addEventListener('abort', close);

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
