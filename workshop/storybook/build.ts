import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { basename, delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Story } from '../contract/story.ts';
import { assetPath } from '../lib/assets.ts';
import { readJson } from '../lib/files.ts';
import { runProgram } from '../lib/process.ts';
import { messageOf } from '../lib/text.ts';
import { findBuilder, installedStorybook, type Builder } from './builder.ts';
import { mainMentioning } from './main-config.ts';
import { storiesIn } from './stories.ts';

/** Two builds may run at once on one node_modules, so each gets scratch space of its own. */
const environmentIn = (project: string, scratch: string): NodeJS.ProcessEnv => ({
  // As inherited, these would lead the base's build to the working tree's files.
  PWD: project,
  INIT_CWD: project,
  CI: 'true',
  STORYBOOK_DISABLE_TELEMETRY: 'true',
  CACHE_DIR: scratch,
  TMPDIR: scratch,
});

/** The stories, without a build. Null where this Storybook cannot list them so. */
export async function listStories(
  project: string,
  builder: Builder,
  scratch: string,
  signal: AbortSignal,
): Promise<Story[] | null> {
  // A command of the project's own may write stories before it builds them.
  if (builder.kind === 'command') return null;
  const file = join(scratch, 'index.json');
  const args = ['index', '--config-dir', builder.configDir, '--output-file', file];
  const options = { cwd: project, env: environmentIn(project, scratch), signal };
  return runProgram(process.execPath, [installedStorybook(project).program, ...args], options)
    .then(() => storiesIn(readJson(file), 'file:///index.json'))
    .catch(() => null);
}

/** As in an npm script, the programs of a project and of its workspace are found by name. */
function programFolders(folder: string): string[] {
  const parent = dirname(folder);
  return [join(folder, 'node_modules/.bin'), ...(parent === folder ? [] : programFolders(parent))];
}

/** The path is quoted only if it has to be, so that `{out}` also works inside a quoted word. */
function withOut(shellCommand: string, folder: string): string {
  if (/^[\w/.-]+$/.test(folder)) return shellCommand.replaceAll('{out}', folder);
  return shellCommand.replace(/"\{out\}"|'\{out\}'|\{out\}/g, () => `"${folder}"`);
}

/** `--test` puts an empty object in place of the doc blocks, even for a story that draws one. */
async function lacksDocBlocks(folder: string): Promise<boolean> {
  const files = await readdir(folder, { recursive: true });
  for (const file of files.filter((path) => /stor(y|ies).*\.js$/.test(basename(path)))) {
    const code = await readFile(join(folder, file), 'utf8');
    if (code.includes('__STORYBOOK_BLOCKS_EMPTY_MODULE__')) return true;
  }
  return false;
}

/** There `--test` drops the argTypes, from which Vue's default render finds a component's slots. */
const isVueOnStorybook8 = (project: string, configDir: string): boolean =>
  installedStorybook(project).version.startsWith('8.') &&
  mainMentioning('vue3', project, configDir) !== null;

/** Node's flag for running Storybook with the hook that adds our plugin to a Vite build. */
function hookFlag(): string {
  const hook = JSON.stringify(pathToFileURL(assetPath('vite-hook.js')));
  const code = `import { register } from 'node:module'; register(${hook});`;
  return `--import=data:text/javascript,${encodeURIComponent(code)}`;
}

export interface BuildOptions {
  /** By default, the project's own Storybook in its usual folder. */
  builder?: Builder;
  /** Keeps the warnings that React and others leave out of a production build. */
  development?: boolean;
  /** Also writes the module graph. A project's own command has to ask for that itself. */
  stats?: boolean;
  /** Lets its pages name their source lines. A project's own command needs the addon for that. */
  sources?: boolean;
  signal?: AbortSignal;
  say?: (text: string) => void;
}

/** Builds the Storybook of `project` into `folder`, without its docs unless a story needs them. */
export async function buildStorybook(
  project: string,
  folder: string,
  { builder = findBuilder(project), development, stats, sources, signal, say }: BuildOptions,
): Promise<void> {
  const scratch = `${folder}-scratch`;
  await mkdir(scratch, { recursive: true });

  if (builder.kind === 'command') {
    const env = {
      ...environmentIn(project, scratch),
      PATH: [...programFolders(project), process.env.PATH].join(delimiter),
      SBCONFIG_CONFIG_DIR: builder.configDir,
      ...(development && { NODE_ENV: 'development' }),
    };
    await runProgram(withOut(builder.command, folder), [], {
      cwd: project,
      env,
      signal,
      shell: true,
    });
    if (!existsSync(join(folder, 'index.json')))
      throw new Error(`This command ended, but wrote no index.json to {out}: ${builder.command}`);
    return;
  }

  const env = {
    ...environmentIn(project, scratch),
    NODE_ENV: development ? 'development' : 'production',
  };
  const args = ['build', '--config-dir', builder.configDir, '--quiet', '-o', folder];
  if (stats) args.push('--stats-json');
  const program = [...(sources ? [hookFlag()] : []), installedStorybook(project).program];
  const build = (...flags: string[]): Promise<string> =>
    runProgram(process.execPath, [...program, ...args, ...flags], {
      cwd: project,
      env,
      signal,
    });
  if (isVueOnStorybook8(project, builder.configDir)) return void (await build());
  const needsDocs = await build('--test').then(
    () => lacksDocBlocks(folder),
    (error: unknown) => {
      if (/\.mdx\b/.test(messageOf(error))) return true;
      throw error;
    },
  );
  if (!needsDocs) return;
  say?.('A story imports MDX or a doc block, so Storybook is built again with its docs.');
  await build();
}
