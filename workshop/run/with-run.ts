// What a run holds: its Storybooks, a browser and scratch space. None of them outlasts it.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '../browser/browser.ts';
import { KeptBrowser } from '../browser/kept-browser.ts';
import { launch } from '../browser/launch.ts';
import type { Config } from '../contract/config.ts';
import { withScratch } from '../lib/files.ts';
import { unlessAborted } from '../lib/promises.ts';
import { openSource, type Source } from '../storybook/source.ts';
import type { Run } from './command.ts';
import type { RunOptions } from './options.ts';

/** Leaves out the modes that a browser cannot show. If that is all of them, the first loses its media. */
function dropUnsupportedModes(
  config: Config,
  { name, hasMedia }: Browser,
): { config: Config; notes: string[] } {
  if (hasMedia) return { config, notes: [] };
  const [first = { ...config.modes[0], media: undefined }, ...others] = config.modes.filter(
    ({ media }) => !media,
  );
  const modes = config.modes.filter(({ media }) => media).map((mode) => `the mode "${mode.name}"`);
  const what = [...modes, 'focus rings in forced colours'].join(', ');
  return {
    config: { ...config, modes: [first, ...others] },
    notes: [`Media features cannot be set in ${name}, so these were skipped: ${what}.`],
  };
}

async function startBrowser({ browser, headed, signal }: RunOptions): Promise<Browser> {
  if (browser instanceof KeptBrowser) return browser.lend();
  const starting = launch(typeof browser === 'string' ? browser : browser.name, { headed });
  return unlessAborted(starting, signal).catch((error: unknown) => {
    // It may yet start, after the run has stopped waiting for it.
    starting.then((late) => late.close()).catch(() => undefined);
    throw error;
  });
}

interface Needs extends Pick<Run, 'project' | 'config'> {
  /** The Storybooks that the options name. One that is not there is refused before all else. */
  places: string[];
}

/** `notes` say what the browser cannot do, and so was skipped. */
export async function withRun<Result>(
  options: RunOptions,
  { project, config: asked, places }: Needs,
  work: (run: Run, notes: string[]) => Promise<Result>,
): Promise<Result> {
  const { signal, onMessage: say } = options;
  const sources = new Map<string, Source>();
  const open: Run['open'] = async (place) => {
    const source = sources.get(place) ?? (await openSource(place, signal));
    sources.set(place, source);
    return source;
  };
  let started: Browser | undefined;
  let closing: Promise<void> | undefined;
  // Closing the browser is what stops the pages in the middle of a story.
  const close = (): Promise<void> | undefined => (closing ??= started?.close());
  signal.addEventListener('abort', close);
  try {
    for (const place of places) await open(place);
    const browser = await startBrowser(options);
    started = browser;
    signal.throwIfAborted();
    const { config, notes } = dropUnsupportedModes(asked, browser);
    return await withScratch((scratch) => {
      const draft = join(scratch, 'output');
      mkdirSync(draft);
      return work({ project, config, browser, signal, scratch, draft, say, open }, notes);
    });
  } finally {
    signal.removeEventListener('abort', close);
    await close();
    for (const source of sources.values()) source.close();
  }
}
