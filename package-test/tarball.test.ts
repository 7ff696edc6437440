import { build, type Metafile, type Plugin } from 'esbuild';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, inject, test } from 'vitest';
import { appWith } from './support/install.ts';
import { run, tool } from './support/run.ts';

const COMPONENTS = [
  'MultiLevelList',
  'ItemsList',
  'Books',
  'ModeToggle',
  'OrderForm',
  'RecipeForm',
];
const tarball = inject('tarball');

let app: string;
beforeAll(async () => {
  app = await appWith(tarball);
});

/** What an app's production bundle gains from one import, React aside. */
async function bundle(names: string, plugins: Plugin[] = []) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from 'component-workshop';`, resolveDir: app },
    absWorkingDir: app,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom'],
    write: false,
    metafile: true,
    plugins,
  });
  const output: Metafile['outputs'][string] | undefined = Object.values(metafile.outputs)[0];
  const packages = Object.keys(output?.inputs ?? {}).flatMap(
    (path) => path.match(/(?<=node_modules\/)[^/]+/) ?? [],
  );
  return {
    gzipped: gzipSync(outputFiles[0]?.contents ?? '').length,
    packages: [...new Set(packages)].sort(),
    imports: output?.imports.map(({ path }) => path),
  };
}

test('publint finds nothing', () => run(app, tool('publint'), 'run', tarball, '--strict'));

// The package is ES modules only, and a stylesheet has no types.
test('the types resolve in Node and in a bundler', () =>
  run(app, tool('attw'), tarball, '--profile=esm-only', '--exclude-entrypoints=styles.css'));

test('it ships the library and its licence, and needs nothing of the workshop', async () => {
  const installed = await readdir(join(app, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual([
    'component-workshop',
    'react',
    'react-dom',
    'react-hook-form',
    'scheduler',
    'zod',
  ]);
  const files = await readdir(join(app, 'node_modules/component-workshop'), { recursive: true });
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'dist/styles.css']));
  expect(files.filter((file) => !/^(dist|LICENSE|README|package\.json)/.test(file))).toEqual([]);
  expect(files.filter((file) => /\.(test|stories)\b/.test(file))).toEqual([]);
});

test.for(COMPONENTS)('%s is at most 30 kB gzipped, with only what it needs', async (name) => {
  const { gzipped, packages } = await bundle(`{ ${name} }`);
  console.log(`${name}: ${(gzipped / 1000).toFixed(1)} kB`);
  const needs = name.endsWith('Form') ? ['react-hook-form', 'zod'] : [];
  expect(packages).toEqual(['component-workshop', ...needs]);
  expect(gzipped).toBeLessThanOrEqual(30_000);
});

test("a server component can import it: all of React is behind 'use client'", async () => {
  // A server-components bundler stops at each such file in the same way.
  const stopAtClient: Plugin = {
    name: 'stop-at-use-client',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\..*\.js$/ }, async ({ path, resolveDir }) => {
        const source = await readFile(join(resolveDir, path), 'utf8');
        const client = { path: 'client', external: true, sideEffects: false };
        return source.startsWith("'use client'") ? client : null;
      }),
  };
  const { packages, imports } = await bundle('*', [stopAtClient]);
  expect(packages).toEqual(['component-workshop', 'zod']);
  expect(new Set(imports)).toEqual(new Set(['client']));

  const helpers = 'orderSchema, recipeSchema, Refusal, toItems, expandAll, collapseAll, revealItem';
  expect((await bundle(`{ ${helpers} }`, [stopAtClient])).imports).toEqual([]);
});
