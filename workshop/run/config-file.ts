import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { DEFAULT_CONFIG, type Config } from '../contract/config.ts';
import { readText } from '../lib/files.ts';
import { importModule } from '../lib/import-module.ts';
import { assertNoConflict, faultsIn } from '../lib/parse.ts';
import { messageOf } from '../lib/text.ts';
import { MODE } from '../storybook/mode-schema.ts';

const named = (...endings: string[]): string[] => endings.map((end) => `workshop.config.${end}`);
const FILES = named('ts', 'mts', 'cts', 'js', 'mjs', 'cjs');
const UNREAD_FILES = named('json', 'jsonc', 'json5', 'yaml', 'yml', 'toml', 'tsx', 'jsx');

const EXPORTS = /^\s*(export default|module\.exports\b)/m;

const CONFIG = z.strictObject({
  modes: z
    .array(MODE)
    .min(1, 'Give at least one mode')
    .refine(
      (modes) => new Set(modes.map(({ name }) => name.toLowerCase())).size === modes.length,
      'Two modes have the same name',
    )
    .optional(),
  now: z
    .union([z.string(), z.number(), z.date()], 'Give a date, such as "2025-01-15T12:00:00Z"')
    // A time with no zone would be this machine's, and the stories run in UTC.
    .transform((now) => +new Date(/T[\d:.]+$/.test(String(now)) ? `${now}Z` : now))
    .refine((time) => !Number.isNaN(time), 'Give a date, such as "2025-01-15T12:00:00Z"')
    .optional(),
  strict: z.boolean().optional(),
  timeout: z.number().positive().max(3600).optional(),
  a11yTodo: z.enum(['note', 'error']).optional(),
  rules: z.record(z.string(), z.enum(['error', 'note', 'off'])).optional(),
  configDir: z.string().trim().min(1, 'Give a folder').optional(),
  build: z
    .string()
    .includes('{out}', 'Say with {out} where it builds to, as in "storybook build -o {out}"')
    .optional(),
});

async function exportedBy(project: string, file: string): Promise<unknown> {
  const path = join(project, file);
  const source = readText(path, file);
  const module = await importModule(path).catch((error: unknown) => {
    assertNoConflict(source, file);
    throw new Error(`${file} did not load.\n\n${messageOf(error)}`);
  });
  const hasDefault = 'default' in Object(module);
  const exported = hasDefault ? await module.default : module;
  const isObject = typeof exported === 'object' && exported !== null;
  // A file that exports nothing looks like an empty object, but `export default {}` is meant.
  const isMeant = isObject && (Object.keys(exported).length > 0 || EXPORTS.test(source));
  if (isMeant) return exported;
  throw new Error(
    `${file} gives no settings. Export an object from it, as in \`export default { strict: true }\`, or remove it.`,
  );
}

export async function loadConfig(project: string): Promise<Config> {
  const exists = (name: string): boolean => existsSync(join(project, name));
  const [file, second] = FILES.filter(exists);
  if (second) throw new Error(`There is both a ${file} and a ${second}. Remove one.`);
  if (!file) {
    const unread = UNREAD_FILES.find(exists);
    if (unread) throw new Error(`${unread} is not read. Write workshop.config.ts or .js instead.`);
    return DEFAULT_CONFIG;
  }

  const { data, error } = CONFIG.safeParse(await exportedBy(project, file));
  if (error) throw new Error(`${file} is not valid.\n${faultsIn(error)}`);
  const [first, ...others] = data.modes ?? [];
  return {
    modes: first ? [first, ...others] : DEFAULT_CONFIG.modes,
    now: data.now ?? DEFAULT_CONFIG.now,
    strict: data.strict ?? DEFAULT_CONFIG.strict,
    timeout: data.timeout ?? DEFAULT_CONFIG.timeout,
    a11yTodo: data.a11yTodo,
    rules: data.rules ?? DEFAULT_CONFIG.rules,
    configDir: data.configDir,
    build: data.build,
  };
}
