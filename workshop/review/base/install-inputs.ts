// Whether an install would give the base other packages than the working tree has.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFile, readJson } from '../../lib/files.ts';
import { gitIn } from '../../lib/git/git.ts';
import type { Checkout } from './git.ts';

/** A patch changes a package and, with patch-package or bun, leaves the lock file as it was. */
const INSTALL_FILE = /(^|\/)(patches\/.+\.(patch|diff)|\.pnpmfile\.[cm]?js)$/;
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall', 'prepare'];
const PACKAGE_FIELDS = ['dependencies', 'devDependencies', 'overrides', 'resolutions'];

function textIn(folder: string, file: string): string | null {
  const path = join(folder, file);
  return isFile(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : null;
}

/** A repository may hold a package.json that is no JSON, as a template or a fixture. */
function manifestIn(folder: string, file: string): Record<string, unknown> {
  try {
    return Object(readJson(join(folder, file)));
  } catch {
    return {};
  }
}

function installScripts(manifest: Record<string, unknown>): string {
  const scripts: Record<string, unknown> = Object(manifest.scripts);
  return INSTALL_SCRIPTS.map((name) => scripts[name] ?? '').join('\n');
}

interface Install {
  /** The lock file's path in the repository, if the base has one. */
  lock: string | undefined;
  /** The paths of the package.json files of the project and of the folders around it. */
  manifests: string[];
}

/** The first file that decides the packages and is not the same on both sides, if any. */
export async function differingInstallInput(
  { root, copy, files }: Checkout,
  { lock, manifests }: Install,
): Promise<string | undefined> {
  const differs = (file: string): boolean => textIn(copy, file) !== textIn(root, file);
  if (lock && differs(lock)) return lock;

  const listing = await gitIn(root)('ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const known = new Set([...files, ...listing.split('\0')].map((file) => join(file)));
  const patch = [...known].find(
    (file) => INSTALL_FILE.test(file.replaceAll('\\', '/')) && differs(file),
  );
  if (patch) return patch;

  for (const file of manifests) {
    const before = manifestIn(copy, file);
    const now = manifestIn(root, file);
    const fields = ['patchedDependencies', ...(lock ? [] : PACKAGE_FIELDS)];
    if (fields.some((name) => JSON.stringify(before[name]) !== JSON.stringify(now[name])))
      return file;
    if (installScripts(before) !== installScripts(now)) return file;
    // A script of the project's own may do the patching.
    const script = installScripts(before)
      .split(/[\s"';&|]+/)
      .map((word) => join(dirname(file), word))
      .find(
        (path) =>
          known.has(path) && /\.([cm]?[jt]s|sh|patch)$/.test(basename(path)) && differs(path),
      );
    if (script) return script;
  }
  return undefined;
}
