import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { cacheFor, type Cached } from './cache.ts';
import { subject } from './fixtures/pictures.ts';

const sound: Cached = { stories: [], rolls: { Tag: { shots: [], failures: [] } } };
let project: string;
const files = (): string[] => {
  const folder = join(project, 'node_modules/.cache/review');
  return readdirSync(folder).map((name) => join(folder, name));
};

beforeEach(() => void (project = mkdtempSync(join(tmpdir(), 'review-test-'))));
afterEach(() => rmSync(project, { recursive: true }));

test('answers only for the same commit and equipment, and never with a failure', async () => {
  const Lamp = { shots: [], failures: [{ ...subject('Lamp', 'On'), error: 'It timed out.' }] };
  await cacheFor(project, 'abc', 'browser 1').write({ ...sound, rolls: { ...sound.rolls, Lamp } });
  expect(await cacheFor(project, 'abc', 'browser 1').read()).toEqual(sound);
  expect(await cacheFor(project, 'abc', 'browser 2').read()).toBeNull();
  expect(await cacheFor(project, 'def', 'browser 1').read()).toBeNull();
});

test('a damaged file is a miss', async () => {
  await cacheFor(project, 'abc', '').write(sound);
  for (const file of files()) writeFileSync(file, '{"stor');
  expect(await cacheFor(project, 'abc', '').read()).toBeNull();
});

test('keeps five commits', async () => {
  for (const commit of 'abcdefg') await cacheFor(project, commit, '').write(sound);
  expect(files()).toHaveLength(5);
});
