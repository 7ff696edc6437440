import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { Cache, cacheFolder } from './cache.ts';

test('answers only for the same commit and the same key', () => {
  const project = folderWith();
  const cache = (commit, key) => new Cache(cacheFolder(project, commit, key));
  cache('abc', 'browser 1').write('story', { png: Buffer.from('pixels') });
  expect(cache('abc', 'browser 1').read('story').png.toString()).toBe('pixels');
  expect(cache('abc', 'browser 2').read('story')).toBeUndefined();
  expect(cache('def', 'browser 1').read('story')).toBeUndefined();
});

test('a damaged file is a miss', () => {
  const folder = folderWith();
  new Cache(folder).write('story', 'pixels');
  for (const file of readdirSync(folder)) writeFileSync(join(folder, file), 'cut sh');
  expect(new Cache(folder).read('story')).toBeUndefined();
});

test('keeps five commits', () => {
  const project = folderWith();
  for (const commit of 'abcdefg') cacheFolder(project, commit, '');
  expect(readdirSync(join(project, 'node_modules/.cache/review'))).toHaveLength(5);
});
