// What a build reads that no commit holds. The base must have the same, or a clean tree would
// differ.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { save } from '../../lib/files.ts';
import { gitIn } from '../../lib/git/git.ts';
import { hashOf } from '../../lib/hash.ts';
import type { Builder } from '../../storybook/builder.ts';
import type { Checkout } from './git.ts';

const SETTINGS_FILE = /^\.(env(\..+)?|npmrc)$/;

/** Storybook and the frameworks hand these to the stories. */
const PUBLIC_VARIABLE =
  /^(STORYBOOK|SBCONFIG|VITE|NEXT_PUBLIC|NUXT_PUBLIC|EXPO_PUBLIC|PUBLIC|REACT_APP|NG_APP|VUE_APP)_/;

/** Each package manager's record of what it has installed. */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.pnpm/lock.yaml',
  '.yarn-integrity',
  '.yarn-state.yml',
];

/** The ignored `.env` and `.npmrc` files of a repository, by their paths in it. */
async function ignoredSettings(root: string): Promise<Map<string, Buffer>> {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const paths = (await gitIn(root)(...args))
    .split('\0')
    .filter((path) => !path.endsWith('/') && SETTINGS_FILE.test(basename(path)))
    // A link may lead nowhere.
    .filter((path) => existsSync(join(root, path)));
  return new Map(paths.map((path) => [path, readFileSync(join(root, path))]));
}

/** A file that the base has committed stays its own. */
export async function copyIgnoredSettings({ root, copy }: Checkout): Promise<void> {
  for (const [path, content] of await ignoredSettings(root)) {
    if (!existsSync(join(copy, path))) save(copy, path, content);
  }
}

/** The variables that a commit's code, its scripts or the build command may read. */
async function variablesRead(root: string, commit: string, builder: Builder): Promise<string[]> {
  const mention = String.raw`(env(\.|\[['"])|\$\{?)[A-Za-z_][A-Za-z0-9_]*`;
  const grep = ['grep', '-I', '-h', '--only-matching', '-E', mention, commit];
  const skipped = ['*.md', '*.yml', '*.yaml'].map((pattern) => `:(exclude)${pattern}`);
  // Git fails if nothing matches.
  const mentions = await gitIn(root)(...grep, '--', '.', ...skipped).catch(() => '');
  const command = builder.kind === 'command' ? builder.command : '';
  const words = new Set(`${mentions} ${command}`.match(/\w+/g));
  return Object.keys(process.env).filter((name) => PUBLIC_VARIABLE.test(name) || words.has(name));
}

/** Changes whenever one of them does. */
export async function hashOfLocalInputs(
  project: string,
  commit: string,
  builder: Builder,
): Promise<string> {
  const root = await gitIn(project)('rev-parse', '--show-toplevel');
  const names = await variablesRead(root, commit, builder);
  const variables = names.toSorted().map((name) => [name, process.env[name]]);
  const settings = [...(await ignoredSettings(root))].map(([path, text]) => [path, hashOf(text)]);
  const installed = [root, project]
    .flatMap((folder) => INSTALL_RECORDS.map((name) => join(folder, 'node_modules', name)))
    .filter((path) => existsSync(path))
    .map((path) => hashOf(readFileSync(path)));
  return hashOf(JSON.stringify([variables, settings, installed]));
}
