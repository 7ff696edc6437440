import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { builtFixtures } from '../fixtures/build.ts';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';

const storybook = builtFixtures('engine');

const configured = (config) =>
  folderWith({ 'workshop.config.js': `export default ${JSON.stringify(config)}` });
const only = (...names) => names.flatMap((name) => ['--only', `engine--${name}`]);

async function check(args, project = folderWith()) {
  const ran = await workshop(project, ['check', '--storybook', storybook, ...args]);
  const file = join(project, 'check-report/report.json');
  const stories = existsSync(file) ? readJson(file).stories : [];
  const findings = (name) => stories.find(({ id }) => id === `engine--${name}`).findings;
  const errors = Object.fromEntries(
    stories.map(({ id, findings }) => [
      id.replace('engine--', ''),
      [...new Set(findings.filter((each) => each.severity === 'error').map(({ rule }) => rule))],
    ]),
  );
  return { ...ran, stories, findings, errors };
}

test('each story gets its own result, whatever the others do', async () => {
  const modes = [{ name: 'light' }, { name: 'dark', globals: { theme: 'dark' } }];
  const project = configured({ modes, timeout: 20 });
  const { code, errors, findings, stories } = await check(
    ['--checks', 'play,console,axe'],
    project,
  );
  expect(errors).toEqual({
    'fault-in-a-portal': ['button-name'],
    'fault-in-a-dialog': ['button-name'],
    'fault-in-a-shadow-root': ['button-name'],
    hangs: ['page-lost'],
    'reloads-once': [],
    'goes-away': ['page-lost'],
    'keeps-reloading': ['page-lost'],
    'leaves-things-behind': [],
    'starts-clean': [],
    'own-viewport': [],
    'hidden-lazy-image': [],
    'faint-in-the-dark': ['color-contrast'],
    'one-rule-off': ['button-name'],
    'axe-is-unsure': [],
    waived: [],
    'needless-waiver': ['needless-waiver'],
    'not-tested': [],
    'asserts-nothing': [],
    'play-throws': ['play-failed', 'button-name'],
    'render-throws': ['not-drawn'],
    states: [],
    'tries-to-leave': [],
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
  expect(findings('hangs')).toContainEqual(
    expect.objectContaining({ check: 'axe', rule: 'not-checked' }),
  );
  expect(stories.filter(({ status }) => status === 'skipped').map(({ id }) => id)).toEqual([
    'engine--not-tested',
  ]);
  expect(readFileSync(join(project, 'check-report/junit.xml'), 'utf8')).toMatch(
    /<failure[^]*The play gave up/,
  );
});

test('strict demands an assertion, and pins the states of the accessibility tree', async () => {
  const project = configured({ strict: true, modes: [{ name: 'light' }] });
  const args = [...only('states', 'asserts-nothing', 'starts-clean'), '--checks', 'play,snapshot'];
  expect((await check(args, project)).errors).toEqual({
    'starts-clean': ['tree-not-pinned'],
    'asserts-nothing': ['no-assertion', 'tree-not-pinned'],
    states: ['no-assertion', 'tree-not-pinned'],
  });
  await check([...args, '--update-snapshots'], project);
  expect((await check(args, project)).errors['starts-clean']).toEqual([]);
  const pinned = 'workshop/fixtures/engine/__snapshots__/Engine.stories.tsx.snap';
  expect(readFileSync(join(project, pinned), 'utf8')).toMatch(
    /Edit.*collapsed.*haspopup[^]*current[^]*readonly[^]*busy/,
  );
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

test('accepted errors stop failing, and new ones still do', async () => {
  const project = folderWith();
  const run = async (...args) => (await check(['--checks', 'axe', ...args], project)).code;
  expect(await run(...only('one-rule-off'), '--accept-known')).toBe(0);
  expect(await run(...only('one-rule-off'))).toBe(0);
  expect(await run(...only('one-rule-off', 'fault-in-a-portal'))).toBe(1);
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

test('an unknown name is refused, with the names that there are', async () => {
  expect(await check(['--only', 'Engin'])).toMatchObject({
    code: 2,
    said: expect.stringContaining('"Engin". Choose from: Engine.'),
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

test('code that is imported late is waited for', async () => {
  // The script is held back until the page has drawn many frames without it.
  const page = `<html lang="en"><title>Figs</title><main><h1>Figs</h1></main><script>
    onload = async () => {
      import('/late.js');
      for (let frame = 0; frame < 90; frame++) await new Promise(requestAnimationFrame);
      new Image().src = '/release';
    };</script>`;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const server = createServer(async ({ url }, reply) => {
    if (url === '/release') release();
    if (url !== '/late.js') return reply.writeHead(200, { 'content-type': 'text/html' }).end(page);
    await released;
    reply
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(`document.querySelector('main').innerHTML += '<button></button>'`);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;
  const project = configured({ modes: [{ name: 'light' }] });
  const { said } = await workshop(project, ['check', '--checks', 'axe', '--page', address]);
  expect(said).toContain('button-name');
});
