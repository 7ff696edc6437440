// Decides how a project's Storybook is built, and refuses a project that has none.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Config } from '../contract/config.ts';
import { readJson } from '../lib/files.ts';

export const DEFAULT_CONFIG_DIR = '.storybook';

/** `configDir` is relative to the project, so that it means the same in a checkout of the base. */
export type Builder =
  | { kind: 'storybook'; configDir: string }
  | { kind: 'command'; command: string; configDir?: string };

interface Manifest {
  version?: string;
  bin?: string | { storybook: string };
  scripts?: Record<string, string>;
}

const readManifest = (path: string): Manifest => (existsSync(path) ? Object(readJson(path)) : {});

const CONFIG_DIR_OPTION =
  /storybook(?:@\S+)? +(?:build|dev)\b[^&|;]*? (?:-c|--config-dir)[ =]+(?:"([^"]+)"|'([^']+)'|([^\s&|;)"']+))/g;

function configDirsInScripts(project: string): string[] {
  const { scripts = {} } = readManifest(join(project, 'package.json'));
  const named = Object.values(scripts)
    .flatMap((script) => [...String(script).matchAll(CONFIG_DIR_OPTION)])
    .map(([, ...spellings]) => within(project, spellings.join('')));
  return [...new Set(named)].filter((folder) => existsSync(join(project, folder)));
}

const within = (project: string, folder: string): string =>
  relative(project, resolve(project, folder)).replaceAll('\\', '/') || '.';

function usualConfigDir(project: string): string {
  if (existsSync(join(project, DEFAULT_CONFIG_DIR))) return DEFAULT_CONFIG_DIR;
  const [only, ...others] = configDirsInScripts(project);
  if (only === undefined) {
    throw new Error(
      `There is no ${DEFAULT_CONFIG_DIR} folder in ${project}. Run this where your Storybook is, ` +
        'name its folder with --config-dir, or give a built or running one with --storybook.',
    );
  }
  if (others.length > 0) {
    throw new Error(
      `The scripts in package.json name several Storybooks: ${[only, ...others].join(', ')}. ` +
        'Choose one with --config-dir.',
    );
  }
  return only;
}

/** The version of a project's Storybook, and the script behind its `storybook` command. */
export function installedStorybook(project: string): { version: string; program: string } {
  let manifest: string;
  try {
    manifest = createRequire(join(project, 'package.json')).resolve('storybook/package.json');
  } catch (error) {
    // Node cannot look for any package from a folder whose own package.json is damaged.
    readManifest(join(project, 'package.json'));
    throw new Error(`Storybook is not installed in ${project}. Install its packages first.`, {
      cause: error,
    });
  }
  // Its place differs between major versions, and a base may be on another one.
  const { bin = '', version = '' } = readManifest(manifest);
  return {
    version,
    program: join(dirname(manifest), typeof bin === 'string' ? bin : bin.storybook),
  };
}

/** Throws, with what to do, if the project has no Storybook to build. */
export function findBuilder(
  project: string,
  { configDir: chosen, build }: Pick<Config, 'configDir' | 'build'> = {},
): Builder {
  const named = chosen === undefined ? undefined : within(project, chosen);
  if (named !== undefined && !existsSync(resolve(project, named)))
    throw new Error(
      `Storybook's config folder is given as ${chosen}, but ${project} has none such.`,
    );
  if (build !== undefined) return { kind: 'command', command: build, configDir: named };
  const configDir = named ?? usualConfigDir(project);
  installedStorybook(project);
  return { kind: 'storybook', configDir };
}

/** Ends the words "Building Storybook" with whatever is not the default. */
export function describeBuilder(builder: Builder): string {
  const { configDir = DEFAULT_CONFIG_DIR } = builder;
  const folder = configDir === DEFAULT_CONFIG_DIR ? '' : ` from ${configDir}`;
  return builder.kind === 'command' ? `${folder} with: ${builder.command}` : `${folder}.`;
}
