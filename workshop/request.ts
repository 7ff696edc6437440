// Turns the options that a caller wrote into a valid request, or says what is wrong with them.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import * as z from 'zod';
import { BROWSER_NAMES, type BrowserName } from './browser/choices.ts';
import type { SnapshotUpdate } from './checks/check.ts';
import { CHECK_IDS, type CheckId } from './checks/rules.ts';
import { KeptBrowser } from './kept-browser.ts';
import { faultsIn } from './load-config.ts';
import { OptionError, oneOf } from './option-error.ts';
import type { CheckOptions, Progress, ReviewOptions } from './options.ts';
import type { Shard } from './shards.ts';
import type { Selection } from './storybook/selection.ts';
import { isUrl } from './storybook/source.ts';

export interface RunRequest extends Selection {
  project: string;
  storybook?: string;
  configDir?: string;
  changed?: string;
  out?: string;
  offline: boolean;
  browser: BrowserName | KeptBrowser;
  headed: boolean;
  tabs: number;
  shard?: Shard;
  signal: AbortSignal;
  /** As `performance.now()` gives it. */
  startedAt: number;
  say(text: string): void;
  onProgress(progress: Progress): void;
}

export interface CheckRequest extends RunRequest, Pick<CheckOptions, 'onStory'> {
  checks: CheckId[];
  pages: string[];
  acceptKnown: boolean;
  updateSnapshots: SnapshotUpdate;
  inlinePictures: boolean;
}

export interface ReviewRequest extends RunRequest, Pick<ReviewOptions, 'onStory'> {
  base?: { ref: string } | { storybook: string };
  failOnChange: boolean;
  verdicts?: string;
}

/** A tab spends some of its time waiting for a frame, so there is one more than there are cores. */
const TABS = Math.min(availableParallelism() + 1, 8);

const TEXT = z.string().regex(/\S/, 'Give it a value, or leave it out');
const TEXTS = z.union([TEXT, z.array(TEXT)], 'Give a text or a list of texts, none of them empty');
const CALLBACK = z.custom((value) => typeof value === 'function', 'Give a function');

const SHARED = {
  cwd: TEXT,
  storybook: TEXT,
  configDir: TEXT,
  only: TEXTS,
  includeTag: TEXTS,
  excludeTag: TEXTS,
  changed: TEXT,
  out: TEXT,
  offline: z.boolean(),
  browser: z.union([TEXT, z.instanceof(KeptBrowser)], 'Give a name, or what openBrowser() gave'),
  shard: TEXT,
  tabs: z.int().min(1),
  signal: z.instanceof(AbortSignal),
  onMessage: CALLBACK,
  onProgress: CALLBACK,
  onStory: CALLBACK,
};

const CHECK = {
  ...SHARED,
  checks: z.array(z.string()).min(1, 'Give at least one check, or leave it out'),
  pages: z.array(TEXT),
  acceptKnown: z.boolean(),
  updateSnapshots: z.union([z.boolean(), z.literal('new')], "Give true, false or 'new'"),
  headed: z.boolean(),
  inlinePictures: z.boolean(),
} satisfies Record<keyof CheckOptions, z.ZodType>;

const REVIEW = {
  ...SHARED,
  base: TEXT,
  baseStorybook: TEXT,
  failOnChange: z.boolean(),
  verdicts: TEXT,
} satisfies Record<keyof ReviewOptions, z.ZodType>;

/** A caller in JavaScript has no compiler to catch a misspelt option. */
function assertShape(shape: z.ZodRawShape, options: unknown): void {
  const { error } = z.strictObject(shape).partial().safeParse(options);
  if (error) throw new OptionError(`The options are not valid.\n${faultsIn(error)}`);
}

function shardOf(text: string): Shard {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new OptionError(
    `--shard is "${text}". Give a part and the number of parts, from 1/3 to 3/3.`,
  );
}

/** In the current folder a path stays as it was typed, since messages and reports quote it. */
function placeIn(cwd: string | undefined, place: string | undefined): string | undefined {
  return cwd === undefined || place === undefined || isUrl(place) ? place : resolve(cwd, place);
}

function runRequest(options: CheckOptions | ReviewOptions): RunRequest {
  const { cwd, browser = 'chromium', shard } = options;
  const project = resolve(cwd ?? '.');
  if (!statSync(project, { throwIfNoEntry: false })?.isDirectory())
    throw new OptionError(`\`cwd\` is "${cwd}", but no folder is there.`);
  return {
    project,
    storybook: placeIn(cwd, options.storybook),
    configDir: options.configDir,
    only: [options.only ?? []].flat(),
    includeTags: [options.includeTag ?? []].flat(),
    excludeTags: [options.excludeTag ?? []].flat(),
    changed: options.changed,
    out: placeIn(cwd, options.out),
    offline: options.offline ?? false,
    browser:
      browser instanceof KeptBrowser ? browser : oneOf(BROWSER_NAMES, String(browser), 'browser'),
    headed: false,
    tabs: options.tabs ?? TABS,
    shard: shard === undefined ? undefined : shardOf(shard),
    signal: options.signal ?? new AbortController().signal,
    startedAt: performance.now(),
    say: (text) => options.onMessage?.(text),
    onProgress: (progress) => options.onProgress?.(progress),
  };
}

export function checkRequest(options: CheckOptions): CheckRequest {
  assertShape(CHECK, options);
  const shared = runRequest(options);
  const { pages = [], updateSnapshots = false, headed = false } = options;
  const asked = options.checks?.map((id) => oneOf(CHECK_IDS, id, 'check')) ?? CHECK_IDS;
  const buildsNothing = shared.storybook !== undefined || pages.length > 0;
  if (shared.configDir !== undefined && buildsNothing && shared.changed === undefined) {
    throw new OptionError(
      '--config-dir says what to build, but --storybook and --page build nothing.',
    );
  }
  if (updateSnapshots && !asked.includes('snapshot'))
    throw new OptionError(
      '--update-snapshots needs the snapshot check, which --checks leaves out.',
    );
  if (headed && shared.browser !== 'chromium')
    throw new OptionError('--headed opens a Chromium of its own, so leave out --browser.');
  return {
    ...shared,
    headed,
    tabs: headed ? 1 : shared.tabs,
    checks: CHECK_IDS.filter((id) => asked.includes(id)),
    pages: [...new Set(pages)],
    acceptKnown: options.acceptKnown ?? false,
    updateSnapshots: updateSnapshots === true ? 'all' : updateSnapshots || 'none',
    inlinePictures: options.inlinePictures ?? false,
    onStory: options.onStory,
  };
}

export function reviewRequest(options: ReviewOptions): ReviewRequest {
  assertShape(REVIEW, options);
  const shared = runRequest(options);
  const { cwd, changed, failOnChange = false, onStory } = options;
  const storybook = placeIn(cwd, options.baseStorybook);
  const verdicts = placeIn(cwd, options.verdicts);
  if (options.base && storybook)
    throw new OptionError('Give --base or --base-storybook, not both.');
  if (options.base && changed && options.base !== changed)
    throw new OptionError('--changed gives the base too, so leave out --base.');
  const ref = storybook ? undefined : (options.base ?? changed);
  if (shared.configDir !== undefined && shared.storybook !== undefined && !ref && !changed)
    throw new OptionError('--config-dir says what to build, but --storybook builds nothing.');
  const base = ref ? { ref } : storybook ? { storybook } : undefined;
  if (!base && (failOnChange || verdicts)) {
    const option = failOnChange ? '--fail-on-change' : '--verdicts';
    throw new OptionError(`${option} needs --base, or there is nothing to compare with.`);
  }
  return { ...shared, base, failOnChange, verdicts, onStory };
}
