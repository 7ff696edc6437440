import { build, type BuildOptions } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

const SHARED = {
  absWorkingDir: ROOT,
  bundle: true,
  write: false,
  logLevel: 'warning',
} satisfies BuildOptions;

/** A page opened from disk runs only classic scripts. */
const FOR_BROWSERS = {
  ...SHARED,
  outdir: 'dist/workshop/assets',
  format: 'iife',
  target: 'es2022',
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
} satisfies BuildOptions;

const ADDON = { ...SHARED, outdir: 'dist/workshop/a11y', format: 'esm' } satisfies BuildOptions;

/** Builds the command, the code that it sends to browsers, and the addon into dist/workshop. */
export async function buildWorkshop(): Promise<void> {
  const results = await Promise.all([
    build({
      ...FOR_BROWSERS,
      entryPoints: { page: 'workshop/page/main.ts' },
      globalName: '__workshopPage',
    }),
    build({
      ...FOR_BROWSERS,
      entryPoints: {
        sheet: 'workshop/report/sheet/main.tsx',
        check: 'workshop/report/check/view/main.tsx',
      },
    }),
    build({
      ...SHARED,
      entryPoints: ['workshop/cli.ts', 'workshop/index.ts', 'workshop/node.ts'],
      outdir: 'dist/workshop',
      chunkNames: 'chunks/[name]-[hash]',
      format: 'esm',
      platform: 'node',
      packages: 'external',
      splitting: true,
    }),
    build({ ...ADDON, entryPoints: ['workshop/a11y/index.ts'], platform: 'node' }),
    build({ ...ADDON, entryPoints: ['workshop/a11y/preview.ts'], target: 'es2022' }),
  ]);
  const files = results.flatMap(({ outputFiles }) => outputFiles);
  const id = files.reduce((hash, { contents }) => hash.update(contents), createHash('sha256'));
  const stamp = {
    path: join(ROOT, 'dist/workshop/assets/build-id.txt'),
    contents: id.digest('hex'),
  };
  for (const { path, contents } of [...files, stamp]) {
    // Another run may be reading the file.
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, contents, {
      mode: path.endsWith('cli.js') ? 0o755 : 0o644,
    });
    renameSync(`${path}.${process.pid}`, path);
  }
}
