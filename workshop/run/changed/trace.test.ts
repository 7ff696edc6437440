import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { moduleGraphOf } from './module-graph.ts';
import { Tracer } from './trace.ts';

const LIST = '/virtual:/@storybook/builder-vite/storybook-stories.js';
const APP = '/virtual:/@storybook/builder-vite/vite-app.js';

/** Each module, with its importers. */
const IMPORTERS = {
  [APP]: [],
  [LIST]: [APP],
  './.storybook/preview.js': [APP],
  './src/theme.js': ['./.storybook/preview.js'],
  './src/Tag.stories.js': [LIST, './src/Page.stories.js'],
  './src/Lamp.stories.js': [LIST],
  './src/Page.stories.js': [LIST],
  './src/Tag.js': ['./src/Tag.stories.js'],
  './src/Lamp.js': ['./src/Lamp.stories.js'],
  './src/lamp.css?inline': ['./src/Lamp.js'],
  './src/shared.js': ['./src/Tag.js'],
  './src/shared.css': ['./src/Tag.js'],
  './src/logo.svg': ['./src/Tag.js'],
  './src/notes.md?raw': ['./src/Lamp.stories.js'],
  './src/colors/index.js': ['./src/Lamp.js'],
};
const FILES = {
  ...Object.fromEntries(
    Object.keys(IMPORTERS).flatMap((name) => (name[0] === '.' ? [[name.split('?')[0], '']] : [])),
  ),
  'package.json': '{}',
  'README.md': '',
  'public/help.md': '',
  'src/_mixins.scss': '',
  'src/unused.js': '',
  'src/Tag.test.js': `import './Tag.js'; import '../.storybook/preview.js'`,
  'vitest.config.js': `export default { setupFiles: './src/Tag.test.js' }`,
};

function trace(edited, { files = {}, importers = {}, ignored = [] } = {}) {
  const all = { ...FILES, ...files };
  const root = folderWith(all);
  const modules = Object.entries({ ...IMPORTERS, ...importers }).map(([name, users]) => ({
    name,
    reasons: users.map((moduleName) => ({ moduleName })),
  }));
  const known = Object.keys(all).filter((file) => !ignored.includes(file));
  const reach = new Tracer(
    { root, files: new Set(known.map((file) => join(root, file))) },
    {
      graph: moduleGraphOf({ modules }, root),
      storiesFiles: new Set(
        ['Tag', 'Lamp', 'Page'].map((name) => join(root, `src/${name}.stories.js`)),
      ),
      configDir: join(root, '.storybook'),
      staticDirs: [join(root, 'public')],
    },
  ).reachOf(join(root, edited));
  if (reach.to === 'all') return reach.why;
  return reach.storiesFiles
    .map((file) => relative(join(root, 'src'), file).split('.')[0])
    .toSorted();
}

test.each([
  ['src/Lamp.js', ['Lamp']],
  ['src/lamp.css', ['Lamp']],
  ['src/notes.md', ['Lamp']],
  ['src/Tag.js', ['Page', 'Tag']],
  ['src/Page.stories.js', ['Page']],
  ['src/__snapshots__/Tag.stories.js.snap', ['Tag']],
  ['README.md', []],
  ['src/Tag.test.js', []],
  ['vitest.config.js', []],
  ['.github/workflows/ci.yml', []],
  ['src/Deleted.stories.js', []],
])('%s reaches %j', (file, stories) => {
  expect(trace(file)).toEqual(stories);
});

test.each([
  ['.storybook/preview-head.html', 'configuration'],
  ['package-lock.json', 'configuration'],
  ['tailwind.config.js', 'configuration'],
  ['.postcssrc.json', 'configuration'],
  ['workshop-known.json', 'configuration'],
  ['src/theme.js', 'the preview'],
  ['public/help.md', 'static'],
  ['public/deleted.png', 'static'],
  ['src/_mixins.scss', 'cannot be traced'],
  ['src/unused.js', 'cannot be traced'],
  ['icons/deleted.svg', 'cannot be traced'],
])('%s reaches every story: %s', (file, why) => {
  expect(trace(file)).toContain(why);
});

test.each([
  ['an @import', 'src/shared.css', { 'src/lamp.css': `@import './shared.css';` }],
  ['an @import with no ./', 'src/shared.css', { 'src/lamp.css': `@import 'shared.css';` }],
  ['a url() with an alias', 'src/logo.svg', { 'src/lamp.css': 'a { mask: url(@/logo.svg) }' }],
  [
    'a Sass partial',
    'src/logo.svg',
    { 'src/lamp.css': `@use 'mixins';`, 'src/_mixins.scss': `a { mask: url("./logo.svg") }` },
  ],
  [
    'a worker',
    'src/shared.js',
    {
      'src/Lamp.js': `new Worker(new URL('./worker.js', import.meta.url))`,
      'src/worker.js': `import { figs } from './shared';`,
    },
  ],
])('a file that one story imports reaches another through %s', (_, file, files) => {
  expect(trace(file, { files })).toEqual(['Lamp', 'Page', 'Tag']);
});

test('an import of types alone reaches nothing', () => {
  const files = { 'src/Lamp.js': `import type { Props } from './Tag.js';` };
  expect(trace('src/Tag.js', { files })).toEqual(['Page', 'Tag']);
});

test('a type that a Vue component imports reaches it, since it may be its props', () => {
  const files = { 'src/Shade.vue': `import type { Props } from './Tag.js';` };
  const importers = { './src/Shade.vue': ['./src/Lamp.js'] };
  expect(trace('src/Tag.js', { files, importers })).toEqual(['Lamp', 'Page', 'Tag']);
});

test('a declaration file may hold such props too, so it reaches every story', () => {
  expect(trace('src/props.d.ts', { files: { 'src/props.d.ts': '' } })).toContain(
    'cannot be traced',
  );
});

test('a module that a config imports too reaches every story', () => {
  const files = {
    'tailwind.config.js': `import preset from './preset.js';`,
    'preset.js': `const colors = require('./src/colors');`,
  };
  expect(trace('src/colors/index.js', { files })).toBe('leads to tailwind.config.js');
});

test('styles reach every story where the build does not split them', () => {
  const files = { 'vite.config.js': 'export default { build: { cssCodeSplit: false } }' };
  expect(trace('src/lamp.css', { files })).toContain('shares between stories');
});

test('a deleted file reaches what now answers to its name, and what imports by a pattern', () => {
  expect(trace('src/colors.js')).toEqual(['Lamp']);
  const files = { 'src/Tag.js': `import.meta.glob('./icons/*.svg')` };
  expect(trace('src/icons/fig.svg', { files })).toEqual(['Page', 'Tag']);
});

test('an edit may be the source of any generated module in its package, and of none in another', () => {
  const generatedAt = (file) => ({
    files: { [file]: '', 'ui/package.json': '{}' },
    importers: { [`./${file}`]: ['./src/Lamp.js'] },
    ignored: [file],
  });
  expect(trace('src/Tag.js', generatedAt('src/tokens.css'))).toEqual(['Lamp', 'Page', 'Tag']);
  expect(trace('README.md', generatedAt('src/pages.json'))).toEqual(['Lamp']);
  expect(trace('src/Tag.js', generatedAt('ui/dist/index.js'))).toEqual(['Page', 'Tag']);
});

test('webpack’s module for a pattern of stories is no way to the preview', () => {
  const pattern = './src/ lazy ^.*$ namespace object';
  const importers = {
    './storybook-config-entry.js': [],
    './storybook-stories.js': ['./storybook-config-entry.js'],
    [pattern]: ['./storybook-config-entry.js + 3 modules', './storybook-stories.js'],
    './src/Lamp.stories.js': [pattern],
  };
  expect(trace('src/Lamp.js', { importers })).toEqual(['Lamp']);
});

test('webpack’s merged modules and loaders are traced by their files', () => {
  const merged = './src/Lamp.stories.js + 2 modules';
  const styles = './node_modules/css-loader/dist/cjs.js??ruleSet[1].use[1]!./src/lamp.css';
  const modules = [
    { name: merged, modules: [{ name: './src/Lamp.stories.js' }, { name: './src/Lamp.js' }] },
    { name: styles, reasons: [{ moduleName: merged }, { moduleName: null }] },
  ];
  const graph = moduleGraphOf({ modules }, '/project');
  const stories = new Set([join('/project/src/Lamp.stories.js')]);
  expect(graph.get(join('/project/src/Lamp.js'))).toEqual(stories);
  expect(graph.get(join('/project/src/lamp.css'))).toEqual(stories);
});
