// A Storybook can show others in its sidebar. Their stories are not in its index, so are left out.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { importModule } from '../load-config.ts';
import { DEFAULT_CONFIG_DIR } from './builder.ts';

const REFS = z.record(
  z.string(),
  z.object({
    title: z.string().optional(),
    url: z.string().optional(),
    disable: z.boolean().optional(),
  }),
);

function namesIn(refs: unknown): string[] {
  return Object.entries(REFS.parse(refs))
    .filter(([, { disable }]) => !disable)
    .map(([id, { title = id, url }]) => (url ? `${title} (${url})` : title));
}

/** Those that the page of Storybook's own window lists. */
export function composedInPage(html: string): string[] {
  const [, refs] = /window\['REFS'\] = (\{\}|\{\r?\n.*?\n\});/s.exec(html) ?? [];
  return refs ? namesIn(JSON.parse(refs)) : [];
}

/** Those that a config folder's main file lists. A build with `--test` has no trace of them. */
export async function composedInConfig(
  project: string,
  configDir = DEFAULT_CONFIG_DIR,
): Promise<string[]> {
  const main = ['ts', 'mts', 'cts', 'tsx', 'js', 'mjs', 'cjs', 'jsx']
    .map((ending) => join(configDir, `main.${ending}`))
    .find((file) => existsSync(resolve(project, file)));
  if (!main || !/\brefs\b/.test(readFileSync(resolve(project, main), 'utf8'))) return [];
  try {
    const module = await importModule(resolve(project, main));
    const { refs = {} } = Object(module.default ?? module);
    return namesIn(
      typeof refs === 'function' ? await refs({}, { configType: 'PRODUCTION' }) : refs,
    );
  } catch {
    // The file may need what only Storybook gives it.
    return [`any that \`refs\` names in ${main}`];
  }
}

export function composedNote(names: string[]): string[] {
  if (names.length === 0) return [];
  return [
    `Composed Storybooks are left out: ${names.join(', ')}. Give each to --storybook in a run of its own.`,
  ];
}
