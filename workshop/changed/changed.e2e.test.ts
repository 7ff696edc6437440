import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { readJson, workshop } from '../fixtures/command.ts';
import { repository } from '../review/fixtures/repository.ts';
import { buildStorybook } from '../storybook/build.ts';
import { EDITS, writeWorkspace } from './fixtures/workspace.ts';

const repo = repository();
const project = writeWorkspace(repo);
const base = join(repo.home, 'base');
let start;

beforeAll(async () => {
  start = repo.commit();
  await buildStorybook(project, base, { stats: true });
});
beforeEach(() => {
  repo.git('checkout', '--quiet', '--force', '--detach', start);
  repo.git('clean', '--quiet', '--force', '-d');
});
afterAll(repo.remove);

const titlesOf = (ids) => [...new Set(ids.map((id) => id.replace(/--.*/, '')))].toSorted();
const report = () => readJson(project, 'check-report/report.json');
const check = (...args) =>
  workshop(project, ['check', '--changed', start, '--checks', 'play,axe', ...args]);

// VITE_SEED draws other edits, and ROUNDS more of them.
const rounds = fc.sample(fc.shuffledSubarray(Object.keys(EDITS), { minLength: 2, maxLength: 4 }), {
  seed: Number(process.env.VITE_SEED ?? 1),
  numRuns: Number(process.env.ROUNDS ?? 3),
});

test.each(rounds.map((edits) => [edits.join(', '), edits]))(
  'every picture that differs in a full run is of a story that is taken: %s',
  async (_, edits) => {
    for (const [at, name] of edits.entries()) {
      EDITS[name](repo);
      if (at === 0) repo.commit();
    }
    const built = join(repo.home, 'built');
    await buildStorybook(project, built, { stats: true });
    const differences = async (...args) => {
      await workshop(project, ['review', '--storybook', built, '--base-storybook', base, ...args]);
      const { changed, added, removed, failed } = readJson(project, 'review/summary.json');
      expect(failed).toEqual([]);
      return { changed, added, removed };
    };
    const inFullRun = await differences();
    expect(await differences('--changed', start)).toEqual(inFullRun);
  },
);

test('review builds both sides, and compares only what an edit reaches', async () => {
  EDITS['recolour palette/index.js'](repo);
  EDITS['remove app/src/Own.stories.jsx'](repo);
  const { said } = await workshop(project, ['review', '--changed', start]);
  const { changed, removed, unchanged, leftOut } = readJson(project, 'review/summary.json');
  expect(changed.map(({ storyId }) => storyId)).toEqual(['package--plain']);
  expect(removed.map(({ storyId }) => storyId)).toEqual(['own--plain']);
  expect([unchanged, leftOut.length]).toEqual([[], 10]);
  expect(said).toContain('took 1 of 11 stories');
  expect(said).toContain('../palette/index.js reaches 1 stories file');
});

test('shards take the same stories, and the known errors of the rest stay', async () => {
  const error = { check: 'axe', rule: 'label', mode: 'light', browsers: ['chromium'] };
  repo.write(
    'app/workshop-known.json',
    JSON.stringify({ version: 2, stories: { 'own--plain': { errors: [error] } } }),
  );
  const withKnown = repo.commit();
  EDITS['recolour app/src/shared.js'](repo);
  const args = ['check', '--storybook', base, '--changed', withKnown, '--checks', 'play,axe'];
  const parts = ['1/3', '2/3', '3/3'].map((shard) => [shard, join(repo.home, shard[0])]);
  for (const [shard, out] of parts)
    await workshop(project, [...args, '--shard', shard, '--out', out]);
  await workshop(project, ['merge', ...parts.map(([, out]) => out), '--out', 'check-report']);
  expect(titlesOf(report().stories.map(({ id }) => id))).toEqual(['indirect', 'shared']);
  expect(report().leftOut).toContain('own--plain');

  const { said } = await workshop(project, [...args, '--accept-known']);
  expect(said).not.toContain('fixed');
  expect(readFileSync(join(project, 'workshop-known.json'), 'utf8')).toContain('own--plain');
});

test('an edit that reaches no story passes, and says so', async () => {
  EDITS['recolour README.md'](repo);
  const { code, said } = await check('--storybook', base);
  expect(said).toContain('took 0 of 12 stories');
  expect(said).toContain('../README.md reaches no story');
  expect([code, report().stories]).toEqual([0, []]);
});

test('a static file takes every story, and is named', async () => {
  EDITS['recolour app/static/served.svg'](repo);
  const { said } = await check('--storybook', base);
  expect(said).toContain('took every story (12).\n  static/served.svg is a static file.');
  expect(report().stories).toHaveLength(12);
});

test('a request for a change holds the gate, though no edit reaches its story', async () => {
  const verdict = { fingerprint: 'earlier', decision: 'needs-change', note: 'Too dark.' };
  repo.write(
    'app/verdicts.json',
    JSON.stringify({ version: 1, verdicts: { 'own--plain.light': verdict } }),
  );
  const sides = ['--storybook', base, '--base-storybook', base];
  const args = ['review', ...sides, '--changed', start, '--verdicts', 'verdicts.json'];
  expect(await workshop(project, args)).toMatchObject({
    code: 1,
    said: expect.stringContaining('Own, Plain'),
  });
});
