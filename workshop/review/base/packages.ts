import fs from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { LOCKS, detect, resolveCommand, type ResolvedCommand } from 'package-manager-detector';
import { isWithin } from '../../lib/files.ts';
import { runProgram } from '../../lib/process.ts';
import type { Checkout } from './git.ts';
import { differingInstallInput } from './install-inputs.ts';

/** The command that installs exactly what a folder's lock file says, with its own package manager. */
async function installCommandIn(folder: string, hasLock: boolean): Promise<ResolvedCommand> {
  const { agent = 'npm' } = (await detect({ cwd: folder, stopDir: folder })) ?? {};
  const install = resolveCommand(agent, hasLock ? 'frozen' : 'install', []);
  if (!install) throw new Error(`It is not known how to install packages with ${agent}.`);
  return install;
}

/** A workspace's own package must be the base's version of it, not the working tree's. */
function targetOf(path: string, { root, copy }: Checkout): string {
  const real = fs.realpathSync(path);
  const inside = relative(root, real);
  const isOwn = isWithin(root, real) && !inside.split(sep).includes('node_modules');
  return isOwn && fs.existsSync(join(copy, inside)) ? join(copy, inside) : real;
}

/** Links package by package, so that the build's caches are its own. */
function linkPackages(from: string, to: string, checkout: Checkout): void {
  fs.mkdirSync(to, { recursive: true });
  for (const name of fs.readdirSync(from)) {
    const path = join(from, name);
    const link = join(to, name);
    const isPackage =
      fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() && !/^\.(cache|vite)/.test(name);
    if (!isPackage || fs.existsSync(link)) continue;
    if (name.startsWith('@')) linkPackages(path, link, checkout);
    else fs.symlinkSync(targetOf(path, checkout), link, 'junction');
  }
}

/** The base borrows the working tree's packages, unless an install would give it different ones. */
export async function providePackages(
  checkout: Checkout,
  { isOffline, signal, say }: { isOffline: boolean; signal: AbortSignal; say(text: string): void },
): Promise<void> {
  const { root, copy, prefix, files } = checkout;
  const parts = prefix.split('/').filter(Boolean);
  const upwards = Array.from({ length: parts.length + 1 }, (_, up) =>
    parts.slice(0, parts.length - up).join('/'),
  );
  const lockFiles = Object.keys(LOCKS).filter((name) => name.includes('lock'));
  const lock = upwards
    .flatMap((folder) => lockFiles.map((name) => join(folder, name)))
    .find((path) => fs.existsSync(join(copy, path)));

  const manifests = upwards
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => fs.existsSync(join(copy, path)));

  // Yarn's Plug'n'Play has no folder of packages to borrow.
  const hasFolders = !lock || !fs.existsSync(join(root, dirname(lock), '.pnp.cjs'));
  const cause = hasFolders ? await differingInstallInput(checkout, { lock, manifests }) : lock;
  if (cause !== undefined) {
    if (isOffline)
      throw new Error(
        `It needs packages of its own, because of ${cause}, and --offline installs nothing.`,
      );
    const cwd = join(copy, dirname(lock ?? manifests.at(-1) ?? ''));
    const { command: program, args } = await installCommandIn(cwd, lock !== undefined);
    say(
      `The base needs packages of its own, because of ${cause}. Installing them with ${program}.`,
    );
    // Storybook is a development dependency, which these keep a setting from leaving out.
    const env = { NODE_ENV: 'development', npm_config_include: 'dev' };
    await runProgram(program, args, { cwd, env, signal, shell: process.platform === 'win32' });
    return;
  }
  const packages = files
    .filter((file) => /(^|\/)package\.json$/.test(file))
    .map((file) => dirname(file));
  for (const folder of new Set(
    [...upwards, ...packages].map((each) => join(each, 'node_modules')),
  )) {
    if (fs.existsSync(join(root, folder)))
      linkPackages(join(root, folder), join(copy, folder), checkout);
  }
}
