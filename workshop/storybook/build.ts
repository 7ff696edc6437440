import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { command } from '../command.ts';
import { storiesIn, type Story } from './stories.ts';

interface Manifest {
  bin?: string | { storybook: string };
  scripts?: Record<string, string>;
}

const readManifest = async (path: string): Promise<Manifest> =>
  JSON.parse((await readFile(path, 'utf8').catch(() => '{}')).trim());

/** The folder of Storybook's configuration, which the project's own scripts may name. */
export async function configFolder(project: string): Promise<string> {
  const { scripts = {} } = await readManifest(join(project, 'package.json'));
  const named = /storybook (?:build|dev)[^&|;]* (?:-c|--config-dir)[ =]["']?([^\s"']+)/.exec(
    Object.values(scripts).join(';'),
  );
  return named?.[1] ?? '.storybook';
}

/** Storybook's command in a project. Throws, with what to do, if the project has no Storybook. */
export async function findStorybook(project: string, task = 'build'): Promise<string[]> {
  const config = await configFolder(project);
  if (!existsSync(join(project, config))) {
    throw new Error(
      `There is no ${config} folder in ${project}. Run this where your Storybook is, ` +
        'or give a built or running one with --storybook.',
    );
  }
  let manifest: string;
  try {
    manifest = createRequire(join(project, 'package.json')).resolve('storybook/package.json');
  } catch {
    throw new Error(`Storybook is not installed in ${project}. Install its packages first.`);
  }
  // Its place differs between major versions, and a base may be on another one.
  const { bin = '' } = await readManifest(manifest);
  const program = join(dirname(manifest), typeof bin === 'string' ? bin : bin.storybook);
  return [program, task, '--config-dir', config];
}

const QUIET = { CI: 'true', STORYBOOK_DISABLE_TELEMETRY: 'true' };

/** The stories, without a build. Null where this Storybook cannot list them so. */
export async function listStories(
  project: string,
  scratch: string,
  signal: AbortSignal,
): Promise<Story[] | null> {
  const file = join(scratch, 'index.json');
  const args = [...(await findStorybook(project, 'index')), '--output-file', file];
  const env = { ...QUIET, CACHE_DIR: scratch, TMPDIR: scratch };
  return command(process.execPath, args, { cwd: project, env, signal })
    .then(async () => storiesIn(JSON.parse(await readFile(file, 'utf8')), ''))
    .catch(() => null);
}

export interface BuildOptions {
  /** Keeps the warnings that React and others leave out of a production build. */
  development?: boolean;
  signal?: AbortSignal;
}

/** Builds the Storybook of `project` into `folder`, without its docs pages. */
export async function buildStorybook(
  project: string,
  folder: string,
  { development, signal }: BuildOptions,
): Promise<void> {
  const args = [...(await findStorybook(project)), '--test', '--quiet', '-o', folder];
  // Two builds may run at once on one node_modules, so each gets scratch space of its own.
  const scratch = `${folder}-scratch`;
  await mkdir(scratch, { recursive: true });
  const env = {
    ...QUIET,
    CACHE_DIR: scratch,
    TMPDIR: scratch,
    NODE_ENV: development ? 'development' : 'production',
  };
  await command(process.execPath, args, { cwd: project, env, signal });
}
