import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { serverWith } from '../fixtures/server.ts';
import { openSource } from '../storybook/source.ts';
import { sourcesIn } from './sources.ts';

const entry = {
  id: 'tag--plain',
  title: 'Tag',
  name: 'Plain',
  importPath: './a.js',
  type: 'story',
};
const INDEX = JSON.stringify({ v: 5, entries: { [entry.id]: entry } });

async function open(place) {
  const source = await openSource(place);
  onTestFinished(source.close);
  return source;
}

async function sourcesOf(storybook, baseStorybook) {
  const { fingerprint } = await open(storybook);
  return sourcesIn({ open }, { storybook, baseStorybook }, { build: fingerprint })();
}

const built = (script) => folderWith({ 'index.json': INDEX, 'iframe.html': '', 'a.js': script });
const served = (type) =>
  serverWith(({ url }, response) =>
    response.end(url.startsWith('/index.json') ? INDEX : `window.CONFIG_TYPE = '${type}';`),
  );

test('against a commit, a verdict lasts until an edit that reaches the story changes', async () => {
  const files = { 'List.tsx': 'Figs', 'Tag.tsx': 'Figs' };
  const read = (project, ...reaching) => {
    const editsReaching = async () => reaching.map((file) => join(project, file));
    return sourcesIn({ project }, { base: 'main' }, { editsReaching })();
  };
  const [mine, inCi] = [folderWith(files), folderWith({ ...files, 'Tag.tsx': 'Dates' })];
  const approved = await read(mine, 'List.tsx');
  expect([approved.areAsInBase, (await read(mine)).areAsInBase]).toEqual([false, true]);
  expect(await read(inCi, 'List.tsx')).toEqual(approved);
  writeFileSync(join(mine, 'List.tsx'), 'Dates');
  expect(await read(mine, 'List.tsx')).not.toEqual(approved);
});

test('of two Storybooks, only folders with the same files are proved to be the same', async () => {
  const site = await served('PRODUCTION');
  expect((await sourcesOf(built('Figs'), built('Figs'))).areAsInBase).toBe(true);
  expect((await sourcesOf(built('Figs'), built('Dates'))).areAsInBase).toBe(false);
  expect((await sourcesOf(site, site)).areAsInBase).toBe(false);
});

test('a verdict lasts on a built site, and not on a dev server', async () => {
  const [site, devServer] = [await served('PRODUCTION'), await served('DEVELOPMENT')];
  expect(await sourcesOf(site)).toEqual(await sourcesOf(site));
  expect(await sourcesOf(devServer)).not.toEqual(await sourcesOf(devServer));
});
