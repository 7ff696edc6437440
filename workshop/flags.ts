// Reads a command line into the options of the Node entry.
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { BROWSER_NAMES } from './browser/choices.ts';
import { CHECK_IDS } from './checks/rules.ts';
import { OptionError, oneOf } from './option-error.ts';
import type { CheckOptions, ReviewOptions } from './options.ts';
import { messageOf } from './text.ts';
import { USAGE } from './usage.ts';

export type Command =
  | { name: 'help'; text: string }
  | { name: 'check'; options: CheckOptions }
  | { name: 'review'; options: ReviewOptions }
  | { name: 'merge'; folders: string[]; out: string };

const TEXT = { type: 'string' } as const;
const TEXTS = { type: 'string', multiple: true } as const;
const FLAG = { type: 'boolean', default: false } as const;
const SHARED = {
  storybook: TEXT,
  'config-dir': TEXT,
  only: TEXTS,
  'include-tag': TEXTS,
  'exclude-tag': TEXTS,
  changed: TEXT,
  out: TEXT,
  offline: FLAG,
  browser: TEXT,
  shard: TEXT,
};

function parse<Config extends ParseArgsConfig>(
  config: Config,
): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new OptionError(messageOf(error));
  }
}

type Values = ReturnType<typeof parseArgs<{ options: typeof SHARED }>>['values'];

function sharedOptions(values: Values, out: string): CheckOptions & ReviewOptions {
  const [empty] =
    Object.entries(values).find(([, value]) =>
      [value].flat().some((each) => String(each).trim() === ''),
    ) ?? [];
  if (empty) throw new OptionError(`--${empty} is empty. Give it a value, or leave it out.`);
  return {
    storybook: values.storybook,
    configDir: values['config-dir'],
    only: values.only,
    includeTag: values['include-tag'],
    excludeTag: values['exclude-tag'],
    changed: values.changed,
    out: values.out ?? out,
    offline: values.offline,
    browser: oneOf(BROWSER_NAMES, values.browser ?? 'chromium', 'browser'),
    shard: values.shard,
  };
}

function check(args: string[]): Command {
  const own = {
    checks: TEXTS,
    page: TEXTS,
    'accept-known': FLAG,
    'update-snapshots': FLAG,
    headed: FLAG,
  };
  const { values } = parse({ args, options: { ...SHARED, ...own } });
  const options: CheckOptions = {
    ...sharedOptions(values, 'check-report'),
    checks: values.checks
      ?.flatMap((list) => list.split(','))
      .map((id) => oneOf(CHECK_IDS, id, 'check')),
    pages: values.page,
    acceptKnown: values['accept-known'],
    updateSnapshots: values['update-snapshots'],
    headed: values.headed,
  };
  return { name: 'check', options };
}

function review(args: string[]): Command {
  const own = { base: TEXT, 'base-storybook': TEXT, 'fail-on-change': FLAG, verdicts: TEXT };
  const { values } = parse({ args, options: { ...SHARED, ...own } });
  const options: ReviewOptions = {
    ...sharedOptions(values, 'review'),
    base: values.base,
    baseStorybook: values['base-storybook'],
    failOnChange: values['fail-on-change'],
    verdicts: values.verdicts,
  };
  return { name: 'review', options };
}

function merge(args: string[]): Command {
  const { values, positionals } = parse({ args, options: { out: TEXT }, allowPositionals: true });
  if (positionals.length === 0) throw new OptionError('Give the folders of the parts.');
  if (!values.out?.trim()) throw new OptionError('Give the folder to write, with --out.');
  return { name: 'merge', folders: positionals, out: values.out };
}

const PARSERS = { check, review, merge };

export function parseCommand([first, ...args]: string[]): Command {
  const isHelp = (arg?: string): boolean => arg === '--help' || arg === '-h';
  if (isHelp(first) || first === 'help') return { name: 'help', text: USAGE.all };
  if (first === undefined) throw new Error(`Give a command.\n\n${USAGE.all}`);
  if (first !== 'check' && first !== 'review' && first !== 'merge')
    throw new Error(`There is no command "${first}". Choose from: check, review, merge.`);
  return args.some(isHelp) ? { name: 'help', text: USAGE[first] } : PARSERS[first](args);
}
