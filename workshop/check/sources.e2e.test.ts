// Source lines and unseen states, on a small project that has nothing of the workshop's in it.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { SHOP, linesMarked } from '../fixtures/shop.ts';
import { save } from '../lib/files.ts';
import { check, merge } from '../node.ts';
import { buildStorybook } from '../storybook/build.ts';
import { lineText } from './report/grouped.ts';

const project = realpathSync(mkdtempSync(join(tmpdir(), 'sources-test-')));
const storybook = join(project, 'built');

beforeAll(async () => {
  for (const [file, text] of Object.entries(SHOP)) save(project, file, text);
  mkdirSync(join(project, 'node_modules'));
  for (const name of ['storybook', '@storybook', 'react', 'react-dom', 'vite', 'radix-ui'])
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
  await buildStorybook(project, storybook, { sources: true });
});
afterAll(() => rmSync(project, { recursive: true }));

function configured(more = {}) {
  const modes = [{ name: 'wide' }, { name: 'narrow', viewport: { width: 320 } }];
  return folderWith({
    'workshop.config.js': `export default ${JSON.stringify({ modes, ...more })}`,
  });
}

const ONE_MODE = { modes: [{ name: 'wide' }] };
const errorsIn = ({ stories }) =>
  stories.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error'));

test('the build leaves the project’s files alone', () => {
  expect(readdirSync(join(project, '.storybook'))).toEqual(['main.js']);
});

test('each branch that no story shows is named, by a run and by its shards together', async () => {
  const options = { cwd: configured(), storybook, checks: ['state'], only: ['Cart', 'Page'] };
  const report = await check(options);
  expect(report.unseen.map(lineText)).toEqual(linesMarked('unseen'));
  expect(report.unseen[1]).toMatchObject({ component: 'Cart', condition: 'when `error`' });
  expect(report.outcome).toBe('passed');

  const shards = ['1/2', '2/2'].map((shard) => ({ shard, out: folderWith() }));
  for (const shard of shards)
    expect((await check({ ...options, ...shard })).unseen).toBeUndefined();
  const merged = await merge(
    shards.map(({ out }) => out),
    { out: folderWith() },
  );
  expect(merged.unseen).toEqual(report.unseen);
});

test('a run without a story that imports a file says nothing of that file', async () => {
  const report = await check({ cwd: configured(), storybook, checks: ['state'], only: 'Cart' });
  expect(report.unseen).toBeUndefined();
});

test('under strict an unseen state fails the run, and only a data-state of its own must be declared', async () => {
  const cwd = configured({ ...ONE_MODE, strict: true });
  const args = ['check', '--storybook', storybook, '--checks', 'state', '--only', 'Terms'];
  const { code, said } = await workshop(cwd, args, { env: { GITHUB_ACTIONS: 'true' } });
  const [file, line] = linesMarked('strict')[0].split(':');
  expect(said).toContain(`1 state has no story\n  ${file}:${line}, when \`isNew\``);
  expect(said).toContain(`\n::error file=${file},line=${line},title=unseen-state::`);
  const { stories } = readJson(cwd, 'check-report/report.json');
  expect(stories.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([
    [],
    ['no-state'],
  ]);
  expect(code).toBe(1);
});

test('a finding names the line that drew its element, or the line of its play', async () => {
  const checks = ['play', 'axe', 'keyboard', 'assertions'];
  const report = await check({ cwd: configured(ONE_MODE), storybook, checks, only: 'Faults' });
  const lines = new Set(errorsIn(report).map(({ source }) => source && lineText(source)));
  expect([...lines].toSorted()).toEqual(linesMarked('fault').toSorted());
  const weak = report.stories.flatMap(({ findings }) =>
    findings.filter(({ rule }) => rule === 'weak-play'),
  );
  expect(weak.map(({ source }) => lineText(source))).toEqual(linesMarked('weak'));
  const { selector } = errorsIn(report).find(({ rule }) => rule === 'focus-lost');
  expect(selector).toBe('button.dismiss');
});

test('a new story does not fail for an old fault, and does for a new one', async () => {
  const options = { cwd: configured(ONE_MODE), storybook, checks: ['axe'] };
  await check({ ...options, only: 'faults--plain', acceptKnown: true });
  const { stories } = await check({ ...options, only: ['faults--again', 'faults--more'] });
  expect(stories.map(({ status }) => status)).toEqual(['passed', 'failed']);
  const [image, input, ...others] = errorsIn({ stories });
  expect([image.rule, lineText(input.usedAt), others]).toEqual([
    'image-alt',
    ...linesMarked('caller'),
    [],
  ]);
});
