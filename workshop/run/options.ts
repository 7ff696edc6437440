// The options that both commands take.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import * as z from 'zod';
import { KeptBrowser } from '../browser/kept-browser.ts';
import { BROWSER_NAMES, type BrowserName, type OpenBrowser } from '../contract/browser.ts';
import {
  callback,
  oneOf,
  option,
  path,
  text,
  texts,
  toggle,
  TEXT,
  OptionError,
  type Values,
} from './option-table.ts';
import type { Shard } from './shards/shard.ts';

export interface Progress {
  /** What is being done to the stories, such as "Checking". */
  label: string;
  done: number;
  total: number;
}

/** A tab spends some of its time waiting for a frame, so there is one more than there are cores. */
const TABS = Math.min(availableParallelism() + 1, 8);

const isFolder = (place: string): boolean =>
  statSync(place, { throwIfNoEntry: false })?.isDirectory() ?? false;

function shardOf(given: string): Shard {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new OptionError(
    `--shard is "${given}". Give a shard and the number of them, from 1/3 to 3/3.`,
  );
}

export const RUN_OPTIONS = {
  storybook: path('<folder or URL>', 'A built or running Storybook, in place of a build'),
  configDir: text('<folder>', "Storybook's config folder; .storybook by default"),
  only: texts('<name>', 'A component, the start of a title, or a story id'),
  includeTag: texts('<tag>', 'Only the stories with one of these tags'),
  excludeTag: texts('<tag>', 'None of the stories with this tag'),
  changed: text('<git ref>', 'Only the stories that the edits since that ref can reach'),
  out: path('<folder>', 'Where to write; check-report/ or review/ by default'),
  offline: toggle('Install nothing, refuse every request to another host, and list them'),
  browser: option<BrowserName | OpenBrowser, BrowserName | OpenBrowser>({
    help: 'chromium (the default), firefox or webkit',
    flag: { value: '<name>' },
    schema: z
      .custom<BrowserName | OpenBrowser>()
      .default('chromium')
      .transform((given) =>
        given instanceof KeptBrowser ? given : oneOf(BROWSER_NAMES, String(given), 'browser'),
      ),
  }),
  shard: option<string, Shard | undefined>({
    help: 'One share of the stories, for merge to join',
    flag: { value: '<i>/<n>' },
    schema: TEXT.transform(shardOf).optional(),
  }),
  cwd: option<string, string | undefined>({
    help: "The project's folder, which other paths start from; the current one by default",
    schema: TEXT.refine(isFolder, 'Give a folder, as no folder is there').optional(),
  }),
  tabs: option<number, number>({
    help: 'How many stories are open at once; one more than the cores by default, and 8 at most',
    schema: z.int().min(1).default(TABS),
  }),
  signal: option<AbortSignal, AbortSignal>({
    help: "Stops the run, which then rejects with the signal's reason and writes nothing",
    schema: z.instanceof(AbortSignal).default(() => new AbortController().signal),
  }),
  onMessage: callback<string>('Gets each text that the command would print, and last its summary'),
  onProgress: callback<Progress>(
    'Gets { label, done, total } before the first story and after each',
  ),
};

export type RunOptions = Values<typeof RUN_OPTIONS> & {
  /** Only `check` can show its browser. */
  headed?: boolean;
};

export interface MergeOptions {
  out: string;
  signal?: AbortSignal;
  /** Gets the summary that the command would print. */
  onMessage?: (text: string) => void;
}
