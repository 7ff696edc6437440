import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm run review -- [options]

Photographs every story in every mode, and writes the contact sheet to review/index.html.

  --base <git ref>    Also render that ref, and compare the working tree with it
  --only <component>  Review one component; repeat it for more
  --fail-on-change    Exit with 1 if a picture changed, was added or was removed
  --help              Show this text`;

export interface Options {
  only: string[];
  base: { ref: string; failOnChange: boolean } | null;
}

const FLAGS = {
  base: { type: 'string' },
  only: { type: 'string', multiple: true },
  'fail-on-change': { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
} as const;

export function parseOptions(args: string[]): Options | 'help' {
  try {
    const { values } = parseArgs({ args, options: FLAGS });
    const { base, only = [], 'fail-on-change': failOnChange } = values;
    if (values.help) return 'help';
    if (base?.trim() === '') throw new Error('--base is empty. Give it a branch, tag or commit.');
    if (failOnChange && base === undefined) {
      throw new Error('--fail-on-change needs --base, or there is nothing to compare with.');
    }
    return { only, base: base === undefined ? null : { ref: base, failOnChange } };
  } catch (error) {
    throw new Error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
  }
}

const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The components that `--only` names, in any of their spellings: OrderForm or order-form. */
export function chooseComponents(known: string[], only: string[]): string[] {
  const unknown = only.find((name) => !known.some((each) => loosely(each) === loosely(name)));
  if (unknown !== undefined) {
    throw new Error(`There is no component "${unknown}". Choose from: ${known.join(', ')}.`);
  }
  const chosen = only.map(loosely);
  return only.length === 0 ? known : known.filter((each) => chosen.includes(loosely(each)));
}
