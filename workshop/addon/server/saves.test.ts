import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { save } from '../../lib/files.ts';
import { graphOf, traceSave, webpackSaves } from './saves.ts';

const FILES = [
  'lamp.js',
  'bulb.js',
  'lamp.stories.js',
  'tag.stories.js',
  'tokens.css',
  'public/figs.json',
  'lamp.js.tmp',
  'README.md',
];

/** Whether a save reaches the lamp's stories and the tag's. */
async function reachOf(file, isNewOrGone = false) {
  const folder = folderWith(Object.fromEntries(FILES.map((name) => [name, ''])));
  const modules = [];
  const moduleAt = (name, ...importers) => {
    modules.push({ file: join(folder, name), importers: new Set(importers) });
    return modules.at(-1);
  };
  const app = moduleAt('\0virtual/vite-app.js');
  const list = moduleAt('\0virtual/storybook-stories.js', app);
  const lamp = moduleAt('lamp.js', moduleAt('lamp.stories.js', list));
  lamp.importers.add(moduleAt('bulb.js', lamp));
  moduleAt('tag.stories.js', list);
  moduleAt('tokens.css', moduleAt('.storybook/preview.js', app));
  const project = {
    folder,
    configDir: join(folder, '.storybook'),
    staticDirs: [join(folder, 'public')],
  };
  const saved = await traceSave(
    { file: join(folder, file), isNewOrGone },
    graphOf(modules),
    project,
  );
  return saved && ['./lamp.stories.js', './tag.stories.js'].map(saved);
}

test('a save reaches the stories that import the file, through a cycle too', async () => {
  expect(await reachOf('bulb.js')).toEqual([true, false]);
});

test.each(['tokens.css', 'public/figs.json', 'workshop-known.json'])(
  'a save of %s reaches every story',
  async (file) => {
    expect(await reachOf(file)).toEqual([true, true]);
  },
);

test('prose, and the file that an editor writes as it saves, reach none', async () => {
  expect([await reachOf('README.md'), await reachOf('lamp.js.tmp', true)]).toEqual([null, null]);
});

test('with webpack, which does not watch static files, a save of one reaches every story', async () => {
  const folder = folderWith({
    '.storybook/main.js': "export default { staticDirs: ['../files'] }",
    'files/figs.json': '1',
  });
  const saves = [];
  const plugin = await webpackSaves(join(folder, '.storybook'), (saved) => saves.push(saved));
  plugin.apply({ hooks: { invalid: { tap() {} } } });
  await expect
    .poll(
      () => {
        save(folder, 'files/figs.json', '2');
        return saves.at(-1)?.('./tag.stories.js');
      },
      { timeout: 30_000 },
    )
    .toBe(true);
});
