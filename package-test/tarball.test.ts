import { build, type Metafile, type Plugin } from 'esbuild';
import { readdir, readFile } from 'node:fs/promises';
import { join, normalize } from 'node:path';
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
  app = await appWith(tarball, 'react', 'react-dom');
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
    files: Object.keys(output?.inputs ?? {}),
    imports: output?.imports.map(({ path }) => path),
  };
}

test('publint finds nothing', () => tool(app, 'publint', 'run', tarball, '--strict'));

// The workshop's entry points are ES modules only, and a stylesheet has no types.
test('the types resolve in Node and in a bundler', async () => {
  await tool(app, 'attw', tarball, '--entrypoints', '.');
  await tool(
    app,
    'attw',
    tarball,
    '--profile=esm-only',
    '--entrypoints',
    'workshop',
    'node',
    'addon',
    'a11y',
  );
});

test('Node gives require() and import the same copy', async () => {
  const script = `import('component-workshop').then(({ Refusal }) =>
    console.log(String(Refusal === require('component-workshop').Refusal)));`;
  expect(await run(app, process.execPath, '--input-type=commonjs', '-e', script)).toMatch(/^true/);
});

test('a Refusal of the CommonJS copy is one to the other copy too', async () => {
  const script = `const folder = './node_modules/component-workshop/dist';
    const { Refusal } = require(folder + '/cjs/index.js');
    const { reasonsIn } = require(folder + '/form/refusal.js');
    console.log(reasonsIn(new Refusal({ color: 'No.' })).join());`;
  const printed = await run(app, process.execPath, '--input-type=commonjs', '-e', script);
  expect(printed).toMatch(/^color,No\./);
});

test('it ships the library, the command and its licence, and needs nothing of Storybook or React', async () => {
  const installed = await readdir(join(await appWith(tarball), 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual([
    '@babel',
    '@jridgewell',
    '@polka',
    'component-workshop',
    'diff',
    'graceful-fs',
    'jiti',
    'magic-string',
    'mrmime',
    'package-manager-detector',
    'pixelmatch',
    'playwright-core',
    'pngjs',
    'proper-lockfile',
    'retry',
    'signal-exit',
    'sirv',
    'totalist',
    'ws',
    'zod',
  ]);
  const files = await readdir(join(app, 'node_modules/component-workshop'), { recursive: true });
  expect(files).toEqual(
    expect.arrayContaining(['LICENSE', 'dist/styles.css', 'dist/workshop/cli.js'].map(normalize)),
  );
  expect(files.filter((file) => !/^(dist|LICENSE|README|package\.json)/.test(file))).toEqual([]);
  expect(files.filter((file) => /\.(test|stories)\b|fixtures/.test(file))).toEqual([]);
});

test.for(COMPONENTS)('%s is at most 30 kB gzipped, with only what it needs', async (name) => {
  const { gzipped, packages, files } = await bundle(`{ ${name} }`);
  console.log(`${name}: ${(gzipped / 1000).toFixed(1)} kB`);
  const isForm = name.endsWith('Form');
  expect(packages).toEqual(['component-workshop', ...(isForm ? ['zod'] : [])]);
  expect(files.some((file) => file.includes('react-hook-form'))).toBe(isForm);
  expect(files.filter((file) => /dist\/(workshop|cjs)\//.test(file))).toEqual([]);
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
