import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { readJson, workshop } from '../../fixtures/command.ts';
import { review } from '../../node.ts';
import { repository } from '../../review/fixtures/repository.ts';
import { buildStorybook } from '../../storybook/build.ts';
import { openSource } from '../../storybook/source.ts';
import { editsSince } from './edits.ts';
import { EDITS, writeWorkspace } from './fixtures/workspace.ts';
import { scopeOf, traceEdits } from './scope.ts';

const repo = repository();
const project = writeWorkspace(repo);
const base = join(repo.home, 'base');
let start;
let basePictures;

beforeAll(async () => {
  start = repo.commit();
  await buildStorybook(project, base, { stats: true });
  basePictures = await picturesOf(base);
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
const rounds = fc.sample(fc.shuffledSubarray(Object.keys(EDITS), { minLength: 1, maxLength: 3 }), {
  seed: Number(process.env.VITE_SEED ?? 1),
  unbiased: true,
  numRuns: Number(process.env.ROUNDS ?? 3),
});

async function picturesOf(storybook) {
  const out = join(repo.home, 'pictures');
  const { uncompared, failed } = await review({ cwd: project, storybook, out });
  expect(failed).toEqual([]);
  return new Map(uncompared.map(({ storyId, file }) => [storyId, readFileSync(join(out, file))]));
}

test.each(rounds.map((edits) => [edits.join(', '), edits]))(
  'every story whose picture differs in a full run is taken: %s',
  async (_, edits) => {
    for (const [at, name] of edits.entries()) {
      EDITS[name](repo);
      if (at === 0) repo.commit();
    }
    const built = join(repo.home, 'built');
    await buildStorybook(project, built, { stats: true });
    const differing = [...(await picturesOf(built))]
      .filter(([id, png]) => !basePictures.get(id)?.equals(png))
      .map(([id]) => id);

    const source = await openSource(built);
    onTestFinished(source.close);
    const since = await editsSince(project, start);
    const traced = await traceEdits(since, source, { project, ownFiles: [] });
    const { taken } = scopeOf(since, traced, source.stories);
    expect(taken.map(({ id }) => id)).toEqual(expect.arrayContaining(differing));
  },
);

test('review builds both sides, and compares only what an edit reaches', async () => {
  EDITS['recolour palette/index.js'](repo);
  EDITS['remove app/src/Own.stories.jsx'](repo);
  const { said } = await workshop(project, ['review', '--changed', start]);
  const { changed, removed, unchanged, leftOut } = readJson(project, 'review/summary.json');
  expect(changed.map(({ storyId }) => storyId)).toEqual(['package--plain']);
  expect(removed.map(({ storyId }) => storyId)).toEqual(['own--plain']);
  // A deleted file may have been one of those that it imports by a pattern.
  expect(unchanged.map(({ storyId }) => storyId)).toEqual(['globbed--plain']);
  expect(leftOut).toHaveLength(9);
  expect(said).toContain('took 2 of 11 stories');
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
