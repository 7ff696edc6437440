import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { fileName, publish } from './output.ts';
import { save } from '../files.ts';

const listing = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path !== 'workshop-files.json')
    .sort();

test('removes what it wrote before, and nothing else', () => {
  const out = folderWith({ 'notes.txt': '', 'pictures/mine.png': '' });
  publish({ draft: folderWith({ 'pictures/a.png': '', 'base/a.png': '' }), out });
  publish({ draft: folderWith({ 'pictures/b.png': '' }), out });
  expect(listing(out)).toEqual(['notes.txt', 'pictures', 'pictures/b.png', 'pictures/mine.png']);
});

test('knows the files of the first release, which kept no list', () => {
  const summary = { version: 1, uncompared: [], changed: [{ file: 'pictures/a.png' }] };
  const out = folderWith({
    'summary.json': JSON.stringify(summary),
    'index.html': 'old',
    'sheet.js': '',
    'pictures/a.png': '',
    'base/a.png': '',
    'differences/a.png': '',
    'notes.txt': '',
  });
  publish({ draft: folderWith({ 'index.html': 'new' }), out });
  expect(listing(out)).toEqual(['index.html', 'notes.txt']);
});

test('never replaces a file of another’s', () => {
  const out = folderWith({ 'index.html': 'mine' });
  expect(() => publish({ draft: folderWith({ 'index.html': '' }), out })).toThrow(
    'was not written by this tool',
  );
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('mine');
});

test('keeps the old output if the new one cannot be written', () => {
  const out = folderWith({ pictures: 'a file, where a folder must go' });
  publish({ draft: folderWith({ 'index.html': 'old' }), out });
  const draft = folderWith({ 'index.html': 'new', 'pictures/a.png': '' });
  expect(() => publish({ draft, out })).toThrow('could not be written');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('old');
  expect(listing(out)).toEqual(['index.html', 'pictures']);
});

test('a list that names a file outside the folder removes nothing there', () => {
  const home = folderWith({ 'mine.txt': '', 'out/workshop-files.json': '["../mine.txt"]' });
  publish({ draft: folderWith(), out: join(home, 'out') });
  expect(readdirSync(home)).toContain('mine.txt');
});

test('any name gives a file of its own', () => {
  const folder = folderWith();
  const names = ['無'.repeat(90), '無'.repeat(91), 'a/b', 'a?b', 'Ab', 'ab', '..'];
  for (const name of names) save(folder, `${fileName(name)}.png`, '');
  expect(new Set(readdirSync(folder).map((name) => name.toLowerCase())).size).toBe(names.length);
});
