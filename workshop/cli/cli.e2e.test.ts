// The built command, on folders that only look like a Storybook, so that nothing has to be built.
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { serverWith } from '../fixtures/server.ts';
import { storybookFiles, storybookPackage } from '../fixtures/storybook-files.ts';
import { save } from '../lib/files.ts';
import { repository } from '../review/fixtures/repository.ts';

const UNTESTED = storybookFiles('sb', { id: 'tag--a', tags: [] }, { id: 'lamp--b', tags: [] });
const config = (settings) => ({
  'workshop.config.js': `export default ${JSON.stringify(settings)}`,
});
const refusal = (cause) => ({ code: 2, said: expect.stringContaining(cause) });

function committed(files) {
  const repo = repository();
  onTestFinished(repo.remove);
  for (const [file, text] of Object.entries(files)) repo.write(file, text);
  repo.commit();
  return repo;
}

test('a review that photographed nothing has not passed, but an empty part has not failed', async () => {
  const project = folderWith(UNTESTED);
  const review = (...args) => workshop(project, ['review', '--storybook', 'sb', ...args]);
  expect(await review()).toEqual(refusal('Nothing was photographed.'));
  for (const part of '12')
    expect((await review('--shard', `${part}/2`, '--out', part)).code).toBe(0);
  expect(await workshop(project, ['merge', '1', '2', '--out', 'all'])).toEqual(
    refusal('Nothing was photographed.'),
  );
});

test('a story’s text cannot steer the terminal', async () => {
  const id = 'a\u001b[2Jb\u001b]0;title\u0007c\r\u009b\u202ed--x';
  const project = folderWith(storybookFiles('sb', { id }));
  const { said } = await workshop(project, ['check', '--storybook', 'sb', '--only', 'Other']);
  expect(said).toContain('Choose from: abcd.');
});

test('`build` runs in the project and in its base, and what is left out is named', async () => {
  const { root } = committed({
    ...UNTESTED,
    ...config({ build: 'node copy.cjs {out}' }),
    '.storybook/main.js': 'export default { refs: { icons: { url: "https://icons.example" } } }',
    'copy.cjs': `require('fs').cpSync('sb', process.argv[2], { recursive: true });
      require('fs').appendFileSync(process.env.LOG, process.cwd() + '\\n');`,
  });
  const env = { LOG: join(folderWith(), 'log') };
  const { said } = await workshop(root, ['review', '--base', 'HEAD'], { env });
  expect(said).toContain('Building Storybook with: node copy.cjs {out}');
  expect(said).toContain('Composed Storybooks are left out: icons (https://icons.example).');
  expect(new Set(readFileSync(env.LOG, 'utf8').trim().split('\n')).size).toBe(2);
});

describe('before anything is built or started, it refuses', () => {
  test.each([
    ['check', { 'check-report/junit.xml': '' }, 'junit.xml was not written by this tool'],
    ['review', { 'review/summary.md': '' }, 'summary.md was not written by this tool'],
    ['review --base-storybook gone', {}, 'There is no Storybook at gone'],
    ['check --storybook gone', {}, 'There is no Storybook at gone'],
    ['check --config-dir gone', {}, 'config folder is given as gone'],
  ])('%s with %j', async (line, files, cause) => {
    const project = folderWith({ ...storybookPackage(), '.storybook/main.js': '', ...files });
    const env = { CHROME_PATH: join(project, 'no-browser') };
    expect(await workshop(project, line.split(' '), { env })).toEqual(refusal(cause));
  });
});

describe('merge', () => {
  const PAGE = '<html lang="en"><title>A</title><main><h1>A</h1><button></button></main>';

  /** `between` runs after the first part. */
  async function partsIn(project, between, ...args) {
    const check = (part) =>
      workshop(project, ['check', ...args, '--shard', `${part}/2`, '--out', `out/${part}`]);
    await check(1);
    between();
    await check(2);
    return () => workshop(project, ['merge', 'out/1', 'out/2', '--out', 'out/all']);
  }

  test('refuses parts of different commits', async () => {
    const repo = committed({ ...UNTESTED, '.gitignore': 'out' });
    const commit = () => repo.git('commit', '--allow-empty', '--message', 'Later');
    const merge = await partsIn(repo.root, commit, '--storybook', 'sb');
    expect(await merge()).toEqual(refusal('they are of different commits'));
  });

  test('refuses parts of different builds', async () => {
    const { root } = committed({ ...UNTESTED, '.gitignore': 'out\nsb' });
    const merge = await partsIn(root, () => save(root, 'sb/a.js', ''), '--storybook', 'sb');
    expect(await merge()).toEqual(refusal('they are of different builds'));
  });

  test('takes two builds of a commit for one, unless there are edits', async () => {
    const { root } = committed({
      ...UNTESTED,
      ...config({ build: 'node stamp.cjs {out}' }),
      '.gitignore': 'out',
      'stamp.cjs': `require('fs').cpSync('sb', process.argv[2], { recursive: true });
        require('fs').writeFileSync(process.argv[2] + '/stamp.js', crypto.randomUUID());`,
    });
    await (
      await partsIn(root, () => undefined)
    )();
    expect(readJson(root, 'out/all/report.json').stories).toHaveLength(2);
    const merge = await partsIn(root, () => save(root, 'edit.js', ''));
    expect(await merge()).toEqual(refusal('they are of different builds'));
  });

  test('refuses a part that has lost its findings or a picture', async () => {
    const project = folderWith({ 'a.html': PAGE, ...config({ modes: [{ name: 'light' }] }) });
    const merge = await partsIn(project, () => undefined, '--page', 'a.html', '--checks', 'axe');
    expect((await merge()).code).toBe(1);

    const part = readJson(project, 'out/1/part.json');
    const [picture] = Object.keys(part.pictures);
    save(project, `out/1/${picture}`, 'cut short');
    expect(await merge()).toEqual(refusal('.png is damaged'));
    rmSync(join(project, 'out/1', picture));
    expect(await merge()).toEqual(refusal(`has lost its ${picture}`));

    part.record.results = [];
    save(project, 'out/1/part.json', JSON.stringify(part));
    expect(await merge()).toEqual(refusal('part.json is damaged'));
  });
});

describe('Ctrl+C ends the run, and leaves nothing,', () => {
  /** Each stage tells a server that it has begun, and then never ends. */
  const stages = {
    'while the config loads': (url) => ({
      files: { 'workshop.config.js': `await fetch('${url}'); export default {}` },
      args: [],
    }),
    'while a Storybook does not answer': (url) => ({ args: ['--storybook', url] }),
    'while a build command ignores it': (url) => ({
      files: {
        ...config({ build: 'node build.cjs {out} && echo built' }),
        'build.cjs': `process.on('SIGTERM', () => {}).on('SIGINT', () => {}); fetch('${url}');`,
      },
      args: [],
    }),
    'while Chromium starts': (url) => ({ program: 'CHROME_PATH', args: ['--page', url] }),
    'while Firefox starts': (url) => ({
      program: 'FIREFOX_PATH',
      args: ['--page', url, '--browser', 'firefox'],
    }),
    'while a page loads': (url) => ({ args: ['--page', url] }),
    'while a page is in an endless loop': (url) => ({
      files: { 'a.html': `<script>navigator.sendBeacon('${url}'); for (;;);</script>` },
      args: ['--page', 'a.html'],
    }),
  };

  test.each(Object.keys(stages))('%s', { timeout: 120_000 }, async (stage) => {
    let command;
    let hangUp;
    const url = await serverWith((_, reply) => {
      hangUp = new Promise((resolve) => reply.on('close', resolve));
      command.kill('SIGINT');
    });
    const { files, args, program } = stages[stage](url);
    const project = folderWith({ ...config({ timeout: 3600 }), ...files });
    const env = { TMPDIR: folderWith() };
    if (program) {
      env[program] = join(project, 'browser');
      writeFileSync(env[program], `#!${process.execPath}\nfetch('${url}')`, { mode: 0o755 });
    }
    const onStart = (child) => (command = child);
    onTestFinished(() => command.kill('SIGKILL'));
    expect(await workshop(project, ['check', ...args], { env, onStart })).toEqual({
      code: 130,
      said: expect.stringMatching(/Interrupted\. Nothing was written\.\n$/),
    });
    // Whatever made the request has ended too.
    await hangUp;
    expect(readdirSync(env.TMPDIR).filter((name) => /workshop|playw/.test(name))).toEqual([]);
    expect(existsSync(join(project, 'check-report'))).toBe(false);
  });
});
