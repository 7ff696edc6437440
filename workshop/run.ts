// What the check and the review share: a browser, scratch space, Storybooks, and clearing up.
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unlessAborted } from './abort.ts';
import type { Browser } from './browser/browser.ts';
import { launch } from './browser/launch.ts';
import type { Config } from './config.ts';
import { loadConfig } from './load-config.ts';
import type { RunRequest } from './request.ts';
import { StorySession } from './storybook/session.ts';
import { openSource, type Source } from './storybook/source.ts';

export interface Run extends Pick<RunRequest, 'project' | 'signal' | 'say'> {
  config: Config;
  browser: Browser;
  /** Removed when the run ends. */
  scratch: string;
  /** Says what this browser cannot do, and so was skipped. */
  skipped: string[];
  /** The addresses that --offline refused. */
  refused: Set<string>;
  /** A built or running Storybook, which is served until the run ends. */
  open(place: string): Promise<Source>;
  /** Tells the caller of the start of a stage, and returns a function to call after each story. */
  progress(label: string, total: number): () => void;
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
function dropUnsupportedModes(
  config: Config,
  { name, hasMedia }: Browser,
): Pick<Run, 'config' | 'skipped'> {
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
export async function configFor({ project, configDir, signal }: RunRequest): Promise<Config> {
  const config = await unlessAborted(loadConfig(project), signal);
  return { ...config, configDir: configDir ?? config.configDir };
}

interface Setting {
  config: Config;
  /** The Storybooks that the options name. One that is not there is refused before all else. */
  places: (string | undefined)[];
}

/** Leaves nothing behind, however the work ends. */
export async function withRun<Result>(
  { config, places }: Setting,
  request: RunRequest,
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  const sources = new Map<string, Source>();
  const open: Run['open'] = async (place) => {
    const source = sources.get(place) ?? (await openSource(place, request.signal));
    sources.set(place, source);
    return source;
  };
  try {
    for (const place of places) if (place !== undefined) await open(place);
    return await withBrowser({ config, open }, request, work);
  } finally {
    for (const source of sources.values()) source.close();
  }
}

async function startBrowser({ browser, headed, signal }: RunRequest): Promise<Browser> {
  if (typeof browser !== 'string') return browser.lend();
  const starting = launch(browser, { headed });
  return unlessAborted(starting, signal).catch((error: unknown) => {
    // It may yet start, after the run has stopped waiting for it.
    starting.then((late) => late.close()).catch(() => undefined);
    throw error;
  });
}

async function withBrowser<Result>(
  { config: asked, open }: Pick<Run, 'config' | 'open'>,
  request: RunRequest,
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  const { project, signal, say, onProgress } = request;
  const browser = await startBrowser(request);
  const { config, skipped } = dropUnsupportedModes(asked, browser);
  const refused = new Set<string>();
  const onRefused = request.offline ? (url: string): void => void refused.add(url) : undefined;
  // Closing the browser is what stops the pages in the middle of a story.
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= browser.close());
  signal.addEventListener('abort', close);

  const inTabs: Run['inTabs'] = async (units, each) => {
    // The tabs share one iterator, so each takes the next unit that nobody has.
    const queue = units.values();
    let hasFailed = false;
    const drain = async (): Promise<void> => {
      const session = new StorySession(browser, config, onRefused);
      try {
        for (const unit of queue) {
          signal.throwIfAborted();
          if (hasFailed) break;
          await each(session, unit);
          if (!browser.isOpen()) throw new Error('The browser closed during the run.');
        }
      } catch (error) {
        hasFailed = true;
        throw error;
      }
      await session.close();
    };
    await all(Array.from({ length: request.tabs }, drain));
  };
  const progress: Run['progress'] = (label, total) => {
    let done = 0;
    onProgress({ label, done, total });
    return () => {
      done += 1;
      onProgress({ label, done, total });
    };
  };
  const run = { project, config, browser, signal, skipped, refused, say, open, progress, inTabs };
  try {
    signal.throwIfAborted();
    return await withScratch((scratch) => work({ ...run, scratch }));
  } finally {
    signal.removeEventListener('abort', close);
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
