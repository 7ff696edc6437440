// Reads a command line into the options of the Node entry, and writes the help.
import { parseArgs } from 'node:util';
import { CHECK_OPTIONS, type CheckOptions } from '../check/options.ts';
import { messageOf } from '../lib/text.ts';
import { REVIEW_OPTIONS, type ReviewOptions } from '../review/options.ts';
import { path, toggle, OptionError, type Flag, type OptionTable } from '../run/option-table.ts';

/** The Node entry installs no browser, so this is the command's alone. */
const withDeps = toggle("Let the install of a missing browser use the system's package manager");

export const COMMANDS = {
  check: {
    does: 'Play every story, and check its accessibility, keyboard, focus and layout',
    options: { ...CHECK_OPTIONS, withDeps },
  },
  review: {
    does: 'Photograph every story, compare it with a base, and write a contact sheet',
    options: { ...REVIEW_OPTIONS, withDeps },
  },
  merge: {
    does: 'Join the folders that --shard wrote, and exit as a single run would have',
    options: { out: path('<folder>', 'Where to write') },
  },
};

type Name = keyof typeof COMMANDS;

export type CommandLine =
  | { name: 'help'; text: string }
  | { name: 'check'; options: CheckOptions; withDeps: boolean }
  | { name: 'review'; options: ReviewOptions; withDeps: boolean }
  | { name: 'merge'; folders: string[]; out: string };

interface NamedFlag extends Flag {
  name: string;
  option: string;
  /** Such as `--only <name>`. */
  usage: string;
  help: string;
}

export function flagsOf(table: OptionTable): NamedFlag[] {
  return Object.entries(table).flatMap(([option, { flag, help }]) => {
    if (!flag) return [];
    const name = flag.name ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const usage = `--${name} ${flag.value ?? ''}`.trim();
    return { ...flag, name, option, usage, help: flag.repeats ? `${help}; repeatable` : help };
  });
}

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const OVERVIEW = [
  'Usage: component-workshop <command> [options]',
  columns(Object.entries(COMMANDS).map(([name, { does }]) => [name, does])),
  'Each command has its own --help.',
].join('\n\n');

function helpOf(name: Name): string {
  const { does, options } = COMMANDS[name];
  return [
    `Usage: component-workshop ${name} ${name === 'merge' ? '<folders…> ' : ''}[options]`,
    `${does}.`,
    columns(flagsOf(options).map(({ usage, help }) => [usage, help])),
    'Exits with 0, with 1 for findings, or with 2 if it could not run or had nothing to look at.',
  ].join('\n\n');
}

/** The Node entry validates the values, as it does any caller's. */
function readFlags(
  name: Name,
  args: string[],
): { given: Record<string, unknown>; words: string[] } {
  const flags = flagsOf(COMMANDS[name].options);
  const options = Object.fromEntries(
    flags.map((flag) => [
      flag.name,
      { type: flag.value ? 'string' : 'boolean', multiple: flag.repeats ?? false } as const,
    ]),
  );
  let parsed: ReturnType<typeof parseArgs>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: name === 'merge' });
  } catch (error) {
    throw new OptionError(messageOf(error));
  }
  const { values, positionals } = parsed;
  const empty = flags.find((flag) =>
    [values[flag.name]].flat().some((each) => String(each).trim() === ''),
  );
  if (empty) throw new OptionError(`--${empty.name} is empty. Give it a value, or leave it out.`);
  return {
    given: Object.fromEntries(flags.map((flag) => [flag.option, values[flag.name]])),
    words: positionals,
  };
}

export function readCommandLine([name, ...args]: string[]): CommandLine {
  const isHelp = (arg?: string): boolean => arg === '--help' || arg === '-h';
  if (isHelp(name) || name === 'help') return { name: 'help', text: OVERVIEW };
  if (name === undefined) throw new Error(`Give a command.\n\n${OVERVIEW}`);
  if (name !== 'check' && name !== 'review' && name !== 'merge')
    throw new Error(`There is no command "${name}". Choose from: check, review, merge.`);
  if (args.some(isHelp)) return { name: 'help', text: helpOf(name) };

  const { given, words } = readFlags(name, args);
  const { withDeps: mayInstall, ...options } = given;
  const out = typeof given.out === 'string' ? given.out : undefined;
  if (name === 'merge') {
    if (words.length === 0) throw new OptionError('Give the folders of the shards.');
    if (!out) throw new OptionError('Give the folder to write, with --out.');
    return { name, folders: words, out };
  }
  const usualOut = name === 'check' ? 'check-report' : 'review';
  return { name, options: { ...options, out: out ?? usualOut }, withDeps: mayInstall === true };
}
