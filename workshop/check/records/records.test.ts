import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { indexOf } from '../../fixtures/storybook-files.ts';
import { storiesIn } from '../../storybook/stories.ts';
import { KNOWN_FILE, writeKnown } from './known-file.ts';
import { saveRecords } from './records.ts';
import { readSnapshot } from './snapshot-file.ts';

const FILE = '__snapshots__/a.js.snap';
const SOUND =
  '// Vitest Snapshot v1\n\nexports[`Gap15 1`] = `\n"- text: Figs\n- text: Plums"\n`;\n';
const stories = storiesIn(indexOf({ id: 'a--gap-1-5' }, { id: 'a--gap-15' }), 'file:///index.json');
const [small, large] = stories;
const records = (more) => ({ browser: 'chromium', stories, ...more });

test('stories whose names differ only in a break between digits have a snapshot each', async () => {
  const project = folderWith();
  await saveRecords(project, records({ results: stories.map(({ id }) => ({ id, snapshot: id })) }));
  expect(stories.map((story) => readSnapshot(project, story, stories))).toEqual([
    small.id,
    large.id,
  ]);
});

test('a snapshot that an earlier release stored without that break is still found', () => {
  expect(readSnapshot(folderWith({ [FILE]: SOUND }), small, [small])).toContain('Figs');
});

test('a byte order mark and CRLF change no snapshot', () => {
  const project = folderWith({ [FILE]: `\uFEFF${SOUND.replaceAll('\n', '\r\n')}` });
  expect(readSnapshot(project, large, stories)).toBe('- text: Figs\n- text: Plums');
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${SOUND}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(SOUND, 'utf16le')],
  ['cut short', SOUND.slice(0, -10)],
  ['empty', ''],
  ['without its quotes', SOUND.replaceAll('"', '')],
])('a snapshot file that is %s is refused by name', (_, content) => {
  expect(() => readSnapshot(folderWith({ [FILE]: content }), large, stories)).toThrow('a.js.snap');
});

test('a shard waits for another that is writing the known errors, and keeps what that wrote', async () => {
  const project = folderWith();
  const error = { check: 'axe', rule: 'label', mode: 'light', severity: 'error' };
  const release = await lock(join(project, KNOWN_FILE), { realpath: false });
  const saving = saveRecords(
    project,
    records({ acceptsKnown: true, results: [{ ...small, ledger: [], findings: [error] }] }),
  );
  writeKnown(project, new Map([[large.id, { file: large.file, errors: [error] }]]));
  await release();
  await saving;
  expect(Object.keys(JSON.parse(readFileSync(join(project, KNOWN_FILE), 'utf8')).stories)).toEqual([
    small.id,
    large.id,
  ]);
});
