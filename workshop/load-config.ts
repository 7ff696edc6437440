import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { DEFAULT_CONFIG, type Config } from './config.ts';
import { messageOf } from './text.ts';

const FILES = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((ending) => `workshop.config.${ending}`);

const length = z.int().min(1).max(10_000).optional();

const MODE = z.strictObject({
  name: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{N} _-]*$/u, 'Use letters, digits and hyphens')
    .refine(
      (name) => name !== 'hover' && name !== 'focus',
      'The review keeps this name for itself',
    ),
  label: z.string().optional(),
  globals: z.record(z.string(), z.json('A global must be plain JSON')).optional(),
  viewport: z.strictObject({ width: length, height: length }).optional(),
  media: z
    .strictObject({
      'prefers-color-scheme': z.enum(['light', 'dark']),
      'prefers-reduced-motion': z.enum(['reduce', 'no-preference']),
      'prefers-contrast': z.enum(['more', 'less', 'no-preference']),
      'forced-colors': z.enum(['active', 'none']),
    })
    .partial()
    .optional(),
});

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
  isolate: z.boolean().optional(),
});

/** Each fault on a line, with the place where it is. */
export function faultsIn({ issues }: z.ZodError): string {
  return issues
    .map(({ path, message }) => `  ${[path.join('.'), message].filter(Boolean).join(': ')}`)
    .join('\n');
}

export async function loadConfig(project: string): Promise<Config> {
  const [file, second] = FILES.filter((name) => existsSync(join(project, name)));
  if (!file) return DEFAULT_CONFIG;
  if (second) throw new Error(`There is both a ${file} and a ${second}. Remove one.`);

  const { createJiti } = await import('jiti');
  const module = await createJiti(import.meta.url, { fsCache: false, moduleCache: false })
    .import(join(project, file), { default: true })
    .catch((error: unknown) => {
      throw new Error(`${file} did not load.\n\n${messageOf(error)}`);
    });
  const { data, error } = CONFIG.safeParse(module);
  if (error) throw new Error(`${file} is not valid.\n${faultsIn(error)}`);
  const [first, ...others] = data.modes ?? [];
  return {
    modes: first ? [first, ...others] : DEFAULT_CONFIG.modes,
    now: data.now ?? DEFAULT_CONFIG.now,
    strict: data.strict ?? DEFAULT_CONFIG.strict,
    timeout: data.timeout ?? DEFAULT_CONFIG.timeout,
    a11yTodo: data.a11yTodo ?? DEFAULT_CONFIG.a11yTodo,
  };
}
