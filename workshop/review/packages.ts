import fs from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { command } from '../command.ts';
import type { Checkout } from './git.ts';
import { differingInstallInput } from './install-inputs.ts';

const INSTALLS: Record<string, string[]> = {
  'pnpm-lock.yaml': ['pnpm', 'install', '--frozen-lockfile', '--prod=false'],
  // Yarn 1 knows only this name for the option, and later versions still take it.
  'yarn.lock': ['yarn', 'install', '--frozen-lockfile'],
  'bun.lock': ['bun', 'install', '--frozen-lockfile'],
  'bun.lockb': ['bun', 'install', '--frozen-lockfile'],
  'package-lock.json': [
    'npm',
    'ci',
    '--include=dev',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
  ],
};

const INSTALL_WITH_NO_LOCK = ['npm', 'install', '--include=dev', '--no-audit', '--no-fund'];

/** A workspace's own package must be the base's version of it, not the working tree's. */
function targetOf(path: string, { root, copy }: Checkout): string {
  const real = fs.realpathSync(path);
  const inside = relative(root, real);
  const isOwn =
    !inside.startsWith('..') && !isAbsolute(inside) && !inside.split(sep).includes('node_modules');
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
  const lock = upwards
    .flatMap((folder) =>
      Object.entries(INSTALLS).map(([name, install]) => ({ path: join(folder, name), install })),
    )
    .find(({ path }) => fs.existsSync(join(copy, path)));

  const manifests = upwards
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => fs.existsSync(join(copy, path)));

  // Yarn's Plug'n'Play has no folder of packages to borrow.
  const hasFolders = !lock || !fs.existsSync(join(root, dirname(lock.path), '.pnp.cjs'));
  const cause = hasFolders
    ? await differingInstallInput(checkout, { lock: lock?.path, manifests })
    : lock.path;
  if (cause !== undefined) {
    const [program = '', ...args] = lock?.install ?? INSTALL_WITH_NO_LOCK;
    if (isOffline)
      throw new Error(
        `It needs packages of its own, because of ${cause}, and --offline installs nothing.`,
      );
    say(
      `The base needs packages of its own, because of ${cause}. Installing them with ${program}.`,
    );
    const options = {
      cwd: join(copy, dirname(lock?.path ?? manifests.at(-1) ?? '')),
      env: { NODE_ENV: 'development' },
      signal,
    };
    await command(program, args, { ...options, shell: process.platform === 'win32' });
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
