// The built Node entry, on plain pages and on folders that only look like a Storybook.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { readJson } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { serverWith } from '../fixtures/server.ts';
import { storybookFiles } from '../fixtures/storybook-files.ts';
import { check, openBrowser, review } from '../node.ts';

const page = (body) => `<html lang="en"><title>A</title><main><h1>A</h1>${body}</main>`;
const PAGES = {
  'good.html': page('<button>Save</button>'),
  'bad.html': page('<button></button>'),
  'workshop.config.js': "export default { modes: [{ name: 'light' }] }",
};

test('two calls run at once, each resolves to its own file, and only `out` is written', async () => {
  const cwd = folderWith(PAGES);
  const seen = [];
  const [bad, good] = await Promise.all([
    check({ cwd, pages: ['bad.html'], checks: ['axe'], out: 'out' }),
    check({ cwd, pages: ['good.html'], checks: ['axe'], onStory: (story) => seen.push(story) }),
  ]);
  expect(bad).toEqual(readJson(cwd, 'out/report.json'));
  expect([bad.outcome, good.outcome]).toEqual(['findings', 'passed']);
  expect(seen).toEqual(good.stories);
  expect(readdirSync(cwd).toSorted()).toEqual([...Object.keys(PAGES), 'out'].toSorted());
});

test('review() resolves to what summary.json holds', async () => {
  const cwd = folderWith(storybookFiles('sb', { id: 'tag--a', tags: [] }));
  const summary = await review({ cwd, storybook: 'sb', out: 'out' });
  expect(summary).toEqual(readJson(cwd, 'out/summary.json'));
  expect(summary).toMatchObject({ outcome: 'nothing-checked', skipped: [{ storyId: 'tag--a' }] });
});

test('it prints nothing, and leaves the process to end by itself', async () => {
  const script = `import { check } from ${JSON.stringify(resolve('dist/workshop/node.js'))};
    const { outcome } = await check({ pages: ['bad.html'], checks: ['axe'] });
    process.stdout.write(outcome);`;
  const cwd = folderWith({ ...PAGES, 'script.mjs': script });
  const output = await promisify(execFile)(process.execPath, ['script.mjs'], { cwd });
  expect(output).toEqual({ stdout: 'findings', stderr: '' });
});

test('a stopped call rejects with the reason, and a shared browser serves the next', async () => {
  const cwd = folderWith(PAGES);
  const browser = await openBrowser();
  onTestFinished(() => browser.close());
  const stopping = new AbortController();
  const silent = await serverWith(() => stopping.abort('enough'));
  const seen = [];
  const onStory = (story) => seen.push(story);
  await expect(
    check({ cwd, browser, pages: [silent], signal: stopping.signal, onStory }),
  ).rejects.toBe('enough');
  expect(seen).toEqual([]);
  const { outcome } = await check({ cwd, browser, pages: ['good.html'], checks: ['axe'] });
  expect(outcome).toBe('passed');
});

test('a browser that closes under a call rejects it, and nothing is recorded', async () => {
  const cwd = folderWith(PAGES);
  const browser = await openBrowser();
  const silent = await serverWith(() => browser.close());
  await expect(check({ cwd, browser, pages: [silent], acceptKnown: true })).rejects.toThrow(
    'The browser closed',
  );
  expect(readdirSync(cwd)).not.toContain('workshop-known.json');
});

test.each([
  [{ page: ['a.html'] }, 'Unrecognized key: "page"'],
  [{ only: [''] }, 'only'],
  [{ checks: [] }, 'Give at least one check'],
  [{ checks: ['ax'] }, 'There is no check "ax"'],
  [{ cwd: 'gone' }, 'no folder is there'],
])('refuses %j', async (options, cause) => {
  await expect(check(options)).rejects.toThrow(cause);
});
