// Reads a setting from Storybook's main config, where the build shows no trace of it.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { importModule } from '../lib/import-module.ts';

function mainIn(project: string, configDir: string): string | undefined {
  return ['ts', 'mts', 'cts', 'tsx', 'js', 'mjs', 'cjs', 'jsx']
    .map((ending) => join(configDir, `main.${ending}`))
    .find((file) => existsSync(resolve(project, file)));
}

/** The main file's path in the project, if its text has this word. */
export function mainMentioning(word: string, project: string, configDir: string): string | null {
  const main = mainIn(project, configDir);
  if (!main) return null;
  return new RegExp(`\\b${word}\\b`).test(readFileSync(resolve(project, main), 'utf8'))
    ? main
    : null;
}

/** It may throw, since the file may need what only Storybook gives it. */
export async function settingIn(main: string, name: string, empty: object): Promise<unknown> {
  const module = await importModule(main);
  const setting: unknown = Object(module.default ?? module)[name] ?? empty;
  return typeof setting === 'function' ? setting(empty, { configType: 'PRODUCTION' }) : setting;
}

const STATIC_DIRS = z.array(z.union([z.string(), z.object({ from: z.string() })]));

/** The folders whose files are served as they are. Null if they cannot be told. */
export async function staticDirsOf(project: string, configDir: string): Promise<string[] | null> {
  const main = mainIn(project, configDir);
  if (!main) return null;
  const setting = await settingIn(resolve(project, main), 'staticDirs', []).catch(() => null);
  const { data } = STATIC_DIRS.safeParse(setting);
  if (!data) return null;
  // In the text form, a colon leads on to where the folder is served.
  const folders = data.map((each) =>
    typeof each === 'string' ? each.replace(/(?<=..):.*/, '') : each.from,
  );
  // Vite serves `public` unasked.
  return [...folders, '../public'].map((folder) => resolve(project, configDir, folder));
}
