import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { builtFixtures } from '../fixtures/build.ts';
import { checkIn, configured } from '../fixtures/check.ts';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';

const storybook = await builtFixtures('engine');

const only = (...names) => names.flatMap((name) => ['--only', `engine--${name}`]);
const check = (args, project = folderWith()) => checkIn(project, storybook, args);

test('each story gets its own result, whatever the others do', async () => {
  const modes = [{ name: 'light' }, { name: 'dark', globals: { theme: 'dark' } }];
  const project = configured({ modes });
  const { code, errors, stories } = await check(
    ['--only', 'Engine', '--exclude-tag', 'hangs', '--checks', 'play,console,axe'],
    project,
  );
  const findings = (name) => stories[name].findings;
  expect(errors).toEqual({
    'fault-in-a-portal': ['button-name'],
    'fault-in-a-dialog': ['button-name'],
    'fault-in-a-shadow-root': ['button-name'],
    'reloads-once': [],
    'goes-away': ['page-lost'],
    'keeps-reloading': ['page-lost'],
    'own-viewport': [],
    'hidden-lazy-image': [],
    'faint-in-the-dark': ['color-contrast'],
    'one-rule-off': ['button-name'],
    'axe-is-unsure': [],
    waived: [],
    'needless-waiver': [],
    'waived-in-forced-colors': [],
    'not-tested': [],
    'asserts-nothing': [],
    'play-throws': ['play-failed', 'button-name'],
    'render-throws': ['not-drawn'],
    states: [],
    'tries-to-leave': [],
    'long-list': [],
    reworded: ['play-failed', 'color-contrast'],
    'fixed-value': [],
    'logs-every-key': [],
  });
  expect(code).toBe(1);
  expect(findings('fault-in-a-portal').map(({ check }) => check)).toEqual(['axe', 'axe']);
  expect(findings('faint-in-the-dark').map(({ mode }) => mode)).toEqual(['dark']);
  expect(findings('one-rule-off').map(({ mode }) => mode)).toEqual(['light', 'dark']);
  expect(findings('axe-is-unsure')[0]).toMatchObject({
    rule: 'aria-valid-attr-value',
    severity: 'note',
  });
  expect(findings('goes-away')[0].message).toContain('went to /figs.');
  expect(findings('waived')[0]).toMatchObject({ waived: 'The host names it.' });
  expect(
    Object.values(stories)
      .filter(({ status }) => status === 'skipped')
      .map(({ id }) => id),
  ).toEqual(['engine--not-tested']);
  expect(readFileSync(join(project, 'check-report/junit.xml'), 'utf8')).toMatch(
    /<failure[^]*The play gave up/,
  );
});

test('a waiver is needless once all that the story opens has been checked too', async () => {
  const { errors } = await check([...only('needless-waiver'), '--checks', 'axe,keyboard']);
  expect(errors).toEqual({ 'needless-waiver': ['needless-waiver'] });
});

test('a story that hangs fails, and its other checks are not called done', async () => {
  const { errors, stories } = await check(
    [...only('hangs'), '--checks', 'axe'],
    configured({ timeout: 3 }),
  );
  expect(errors).toEqual({ hangs: ['page-lost'] });
  expect(stories.hangs.findings).toContainEqual(
    expect.objectContaining({ check: 'axe', rule: 'not-checked' }),
  );
});

test('a key that only logs is a fault, and one that calls a spy is not checked', async () => {
  const { errors, stories, said } = await check([
    ...only('logs-every-key', 'fixed-value'),
    '--checks',
    'keyboard',
  ]);
  expect(errors).toEqual({ 'logs-every-key': ['listbox-keys'], 'fixed-value': [] });
  expect(stories['fixed-value'].notChecked).toMatchObject([
    { check: 'keyboard', rule: 'listbox-keys', reason: expect.stringContaining('fixed value') },
  ]);
  expect(said).toContain('1 thing was not checked, in 1 story.');
});

test('a run in which every story is skipped has not passed', async () => {
  expect(await check(only('not-tested'))).toMatchObject({
    code: 2,
    said: expect.stringContaining('Nothing was checked'),
  });
});

test('a mode that changes nothing is reported', async () => {
  const modes = [{ name: 'light' }, { name: 'dark', globals: { them: 'dark' } }];
  const { said } = await check(
    [...only('faint-in-the-dark'), '--checks', 'axe'],
    configured({ modes }),
  );
  expect(said).toContain('The mode "dark" changes nothing');
});

describe('while the checks press things', () => {
  async function requestsWith(args) {
    const requests = [];
    const server = createServer(({ method, url }, reply) => {
      requests.push(`${method} ${url}`);
      reply.end();
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => server.close());
    const elsewhere = `http://127.0.0.1:${server.address().port}`;
    const project = configured({ modes: [{ name: 'light', globals: { elsewhere } }] });
    const { errors, said } = await check(
      [...only('tries-to-leave'), '--checks', 'keyboard', ...args],
      project,
    );
    expect(errors).toEqual({ 'tries-to-leave': [] });
    return { requests: [...new Set(requests)], said };
  }

  test('another host is only read from', async () => {
    expect((await requestsWith([])).requests).toEqual(['GET /read']);
  });

  test('--offline refuses that too, and says so', async () => {
    const { requests, said } = await requestsWith(['--offline']);
    expect(requests).toEqual([]);
    expect(said).toContain('/read');
  });
});

test('merged shards equal a single run, and a missing shard is an error', async () => {
  const project = folderWith();
  const args = [...only('one-rule-off', 'waived', 'states'), '--checks', 'axe'];
  await check(args, project);
  for (const part of '12') await check([...args, '--shard', `${part}/2`, '--out', part], project);
  expect(await workshop(project, ['merge', '2', '--out', 'all'])).toEqual({
    code: 2,
    said: expect.stringContaining('Shard 1/2 is missing'),
  });
  expect((await workshop(project, ['merge', '2', '1', '--out', 'all'])).code).toBe(1);
  expect(readJson(project, 'all/report.json')).toEqual(
    readJson(project, 'check-report/report.json'),
  );
  const files = (out) => readdirSync(join(project, out), { recursive: true });
  expect(files('all')).toEqual(files('check-report'));
});

test('a plain page is checked as a story is', async () => {
  const project = folderWith({ 'page.html': '<div onclick="alert(1)">Save</div>' });
  const { code, said } = await workshop(project, [
    'check',
    '--page',
    'page.html',
    '--checks',
    'keyboard',
  ]);
  expect(said).toContain('pointer-only');
  expect(code).toBe(1);
});

test('timers that the focus check sets off do not hide a trap from the keyboard check', async () => {
  const trap = '<button onblur="setTimeout(() => this.focus(), 10)"';
  const page = `${trap} class="a">Fig</button><button class="b">Pear</button>${trap} class="c">Plum</button>`;
  const args = ['check', '--page', 'page.html', '--checks', 'focus,keyboard'];
  expect((await workshop(folderWith({ 'page.html': page }), args)).said).toContain('keyboard-trap');
});

test('an unknown name is refused, with the names that there are', async () => {
  expect(await check(['--only', 'Engin'])).toMatchObject({
    code: 2,
    said: expect.stringContaining('"Engin". Choose from: Assertions, Axe, Conventions, Engine,'),
  });
});

test('a closed pipe leaves no temporary folder', async () => {
  const scratch = folderWith();
  const args = ['check', '--storybook', storybook, ...only('states', 'waived'), '--checks', 'play'];
  const { code } = await workshop(folderWith(), args, {
    env: { TMPDIR: scratch },
    onOutput: (_, child) => child.stdout.destroy(),
  });
  expect([code, readdirSync(scratch)]).toEqual([0, []]);
});
