import { parseArgs } from 'node:util';
import { BROWSER_NAMES, type BrowserName } from './browser/browser.ts';
import { CHECK_IDS, type CheckId } from './checks/rules.ts';
import type { Shard } from './shards.ts';
import type { Selection } from './storybook/selection.ts';
import { messageOf } from './text.ts';
import { USAGE } from './usage.ts';

export interface RunOptions extends Selection {
  storybook?: string;
  configDir?: string;
  out: string;
  offline: boolean;
  browser: BrowserName;
  shard?: Shard;
}

export interface CheckOptions extends RunOptions {
  checks: CheckId[];
  pages: string[];
  acceptKnown: boolean;
  updateSnapshots: boolean;
}

export interface ReviewOptions extends RunOptions {
  base?: { ref: string } | { storybook: string };
  failOnChange: boolean;
  verdicts?: string;
}

export type Command =
  | { name: 'help'; text: string }
  | ({ name: 'check' } & CheckOptions)
  | ({ name: 'review' } & ReviewOptions)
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
  out: TEXT,
  offline: FLAG,
  browser: TEXT,
  shard: TEXT,
};

function oneOf<Name extends string>(names: readonly Name[], given: string, what: string): Name {
  const found = names.find((name) => name === given.trim());
  if (!found) throw new Error(`There is no ${what} "${given}". Choose from: ${names.join(', ')}.`);
  return found;
}

function shardOf(text: string): Shard {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new Error(`--shard is "${text}". Give a part and the number of parts, from 1/3 to 3/3.`);
}

type Values = ReturnType<typeof parseArgs<{ options: typeof SHARED }>>['values'];

function runOptions(values: Values, out: string): RunOptions {
  const [empty] =
    Object.entries(values).find(([, value]) =>
      [value].flat().some((each) => String(each).trim() === ''),
    ) ?? [];
  if (empty) throw new Error(`--${empty} is empty. Give it a value, or leave it out.`);
  return {
    storybook: values.storybook,
    configDir: values['config-dir'],
    only: values.only ?? [],
    includeTags: values['include-tag'] ?? [],
    excludeTags: values['exclude-tag'] ?? [],
    out: values.out ?? out,
    offline: values.offline,
    browser: oneOf(BROWSER_NAMES, values.browser ?? 'chromium', 'browser'),
    shard: values.shard === undefined ? undefined : shardOf(values.shard),
  };
}

function check(args: string[]): Command {
  const own = { checks: TEXTS, page: TEXTS, 'accept-known': FLAG, 'update-snapshots': FLAG };
  const { values } = parseArgs({ args, options: { ...SHARED, ...own } });
  const shared = runOptions(values, 'check-report');
  const asked = values.checks
    ?.join()
    .split(',')
    .map((id) => oneOf(CHECK_IDS, id, 'check'));
  const buildsNothing = shared.storybook !== undefined || values.page !== undefined;
  if (shared.configDir !== undefined && buildsNothing)
    throw new Error('--config-dir says what to build, but --storybook and --page build nothing.');
  if (values['update-snapshots'] && asked && !asked.includes('snapshot'))
    throw new Error('--update-snapshots needs the snapshot check, which --checks leaves out.');
  return {
    name: 'check',
    ...shared,
    checks: CHECK_IDS.filter((id) => !asked || asked.includes(id)),
    pages: [...new Set(values.page)],
    acceptKnown: values['accept-known'],
    updateSnapshots: values['update-snapshots'],
  };
}

function review(args: string[]): Command {
  const own = { base: TEXT, 'base-storybook': TEXT, 'fail-on-change': FLAG, verdicts: TEXT };
  const { values } = parseArgs({ args, options: { ...SHARED, ...own } });
  const shared = runOptions(values, 'review');
  const {
    base: ref,
    'base-storybook': storybook,
    'fail-on-change': failOnChange,
    verdicts,
  } = values;
  if (ref && storybook) throw new Error('Give --base or --base-storybook, not both.');
  if (shared.configDir !== undefined && shared.storybook !== undefined && !ref)
    throw new Error('--config-dir says what to build, but --storybook builds nothing.');
  const base = ref ? { ref } : storybook ? { storybook } : undefined;
  if (!base && (failOnChange || verdicts)) {
    const option = failOnChange ? '--fail-on-change' : '--verdicts';
    throw new Error(`${option} needs --base, or there is nothing to compare with.`);
  }
  return { name: 'review', ...shared, base, failOnChange, verdicts };
}

function merge(args: string[]): Command {
  const { values, positionals } = parseArgs({
    args,
    options: { out: TEXT },
    allowPositionals: true,
  });
  if (positionals.length === 0) throw new Error('Give the folders of the parts.');
  if (!values.out?.trim()) throw new Error('Give the folder to write, with --out.');
  return { name: 'merge', folders: positionals, out: values.out };
}

const PARSERS = { check, review, merge };

export function parseCommand([first, ...args]: string[]): Command {
  const isHelp = (arg?: string): boolean => arg === '--help' || arg === '-h';
  if (isHelp(first) || first === 'help') return { name: 'help', text: USAGE.all };
  if (first === undefined) throw new Error(`Give a command.\n\n${USAGE.all}`);
  const name = oneOf(['check', 'review', 'merge'], first, 'command');
  if (args.some(isHelp)) return { name: 'help', text: USAGE[name] };
  try {
    return PARSERS[name](args);
  } catch (error) {
    throw new Error(
      `${messageOf(error)}\n\nFor the options, run: component-workshop ${name} --help`,
    );
  }
}
