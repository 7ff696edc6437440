// A table of options gives the flags, the help, the manual, the Node types and the validation.
import { resolve } from 'node:path';
import * as z from 'zod';
import { faultsIn } from '../lib/parse.ts';
import { isUrl } from '../lib/text.ts';

/** The options are wrong, whatever the project holds. */
export class OptionError extends Error {
  override name = 'OptionError';
}

export interface Flag {
  /** By default it is the option's name, with hyphens. */
  name?: string;
  /** How the help names its value, such as `<folder>`. A switch has none. */
  value?: string;
  repeats?: boolean;
}

/** A caller writes a `Given`, or nothing, and the run gets a `Value`. */
export interface Option<Given = unknown, Value = unknown> {
  help: string;
  schema: z.ZodType<Value, Given | undefined>;
  /** An option with none is for the Node entry alone. */
  flag?: Flag;
  /** It starts from `cwd`, unless it is a URL. */
  isPath?: boolean;
}

export type OptionTable = Record<string, Option>;

/** What a caller may write. */
export type Given<Table extends OptionTable> = {
  [Name in keyof Table]?: z.input<Table[Name]['schema']>;
};

/** What a run gets. */
export type Values<Table extends OptionTable> = {
  [Name in keyof Table]: z.output<Table[Name]['schema']>;
};

export const TEXT = z.string().regex(/\S/, 'Give it a value, or leave it out');

export function option<Given, Value>(described: Option<Given, Value>): Option<Given, Value> {
  return described;
}

export function toggle(help: string): Option<boolean, boolean> {
  return { help, schema: z.boolean().default(false), flag: {} };
}

export function text(value: string, help: string): Option<string, string | undefined> {
  return { help, schema: TEXT.optional(), flag: { value } };
}

export function path(value: string, help: string): Option<string, string | undefined> {
  return { ...text(value, help), isPath: true };
}

export function texts(
  value: string,
  help: string,
  name?: string,
): Option<string | string[], string[]> {
  const schema = z
    .union([TEXT, z.array(TEXT)], 'Give a text or a list of texts, none of them empty')
    .default([])
    .transform((given) => [given].flat());
  return { help, schema, flag: { name, value, repeats: true } };
}

export function callback<Argument>(
  help: string,
): Option<(argument: Argument) => void, (argument: Argument) => void> {
  const schema = z
    .custom<(argument: Argument) => void>((given) => typeof given === 'function', 'Give a function')
    .optional()
    .transform((given) => given ?? ((): void => undefined));
  return { help, schema };
}

export function oneOf<Name extends string>(
  names: readonly Name[],
  given: string,
  what: string,
): Name {
  const found = names.find((name) => name === given.trim());
  if (found) return found;
  throw new OptionError(`There is no ${what} "${given}". Choose from: ${names.join(', ')}.`);
}

/** A caller in JavaScript has no compiler to catch a misspelt option, so an unknown one is refused. */
export function readOptions<Table extends OptionTable>(
  table: Table,
  given: unknown,
): Values<Table> {
  const options = Object.entries(table);
  const shape = Object.fromEntries(options.map(([name, { schema }]) => [name, schema]));
  const { data, error } = z.strictObject(shape).safeParse(given);
  if (error) throw new OptionError(`The options are not valid.\n${faultsIn(error)}`);
  const { cwd } = data;
  // In the current folder a path stays as it was typed, since messages and reports quote it.
  for (const [name, { isPath }] of options) {
    const place = data[name];
    if (isPath && typeof cwd === 'string' && typeof place === 'string' && !isUrl(place))
      data[name] = resolve(cwd, place);
  }
  return data as Values<Table>;
}
