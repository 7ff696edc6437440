import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { save } from '../../lib/files.ts';
import { fileName, publish } from './folder.ts';

const listing = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path !== 'workshop-files.json')
    .sort();

test('removes what it wrote before, and nothing else', async () => {
  const out = folderWith({ 'notes.txt': '', 'pictures/mine.png': '' });
  await publish(folderWith({ 'pictures/a.png': '', 'base/a.png': '' }), out);
  await publish(folderWith({ 'pictures/b.png': '' }), out);
  expect(listing(out)).toEqual(['notes.txt', 'pictures', 'pictures/b.png', 'pictures/mine.png']);
});

test('never replaces a file of another’s', async () => {
  const out = folderWith({ 'index.html': 'mine' });
  await expect(publish(folderWith({ 'index.html': '' }), out)).rejects.toThrow(
    'was not written by this tool',
  );
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('mine');
});

test('keeps the old output if the new one cannot be written', async () => {
  const out = folderWith({ pictures: 'a file, where a folder must go' });
  await publish(folderWith({ 'index.html': 'old' }), out);
  const draft = folderWith({ 'index.html': 'new', 'pictures/a.png': '' });
  await expect(publish(draft, out)).rejects.toThrow('could not be written');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('old');
  expect(listing(out)).toEqual(['index.html', 'pictures']);
});

test('a list that names a file outside the folder removes nothing there', async () => {
  const home = folderWith({ 'mine.txt': '', 'out/workshop-files.json': '["../mine.txt"]' });
  await publish(folderWith(), join(home, 'out'));
  expect(readdirSync(home)).toContain('mine.txt');
});

test('any name gives a file of its own', () => {
  const folder = folderWith();
  const names = ['無'.repeat(90), '無'.repeat(91), 'a/b', 'a?b', 'Ab', 'ab', '..'];
  for (const name of names) save(folder, `${fileName(name)}.png`, '');
  expect(new Set(readdirSync(folder).map((name) => name.toLowerCase())).size).toBe(names.length);
});

test('waits for another run that is writing to the same folder', async () => {
  const out = folderWith();
  const release = await lock(join(out, 'workshop-files.json'), { realpath: false });
  const drafts = ['a', 'b'].map((name) => folderWith({ 'index.html': name, [`${name}.png`]: '' }));
  const waiting = publish(drafts[0], out);
  await publish(drafts[1], folderWith());
  expect(listing(out)).not.toContain('index.html');
  await release();
  await waiting;
  expect(listing(out)).toEqual(['a.png', 'index.html']);
});
