import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtFixtures } from '../../fixtures/build.ts';
import { checkIn, configured } from '../../fixtures/check.ts';
import { folderWith } from '../../fixtures/folders.ts';
import { save } from '../../lib/files.ts';

const storybook = await builtFixtures('engine');
const only = (...names) => names.flatMap((name) => ['--only', `engine--${name}`]);

/** Checks some stories in one mode, which has these globals. */
function check(project, globals, args) {
  save(
    project,
    'workshop.config.js',
    `export default ${JSON.stringify({ modes: [{ name: 'light', globals }] })}`,
  );
  return checkIn(project, storybook, args);
}

describe('known errors', () => {
  test('stop failing, and new ones still do', async () => {
    const project = folderWith();
    const run = async (...args) => (await check(project, {}, ['--checks', 'axe', ...args])).code;
    expect(await run(...only('one-rule-off'), '--accept-known')).toBe(0);
    expect(await run(...only('one-rule-off'))).toBe(0);
    expect(await run(...only('one-rule-off', 'fault-in-a-portal'))).toBe(1);
  });

  test('outlast new text and classes, and do not cover another failure of the play', async () => {
    const project = folderWith();
    const args = [...only('reworded'), '--checks', 'play,axe'];
    const accepted = await check(project, {}, [...args, '--accept-known']);
    expect(accepted.said).toMatch(/Wrote 1 file to commit:\s+workshop-known.json\s*$/);
    const reworded = await check(project, { word: 'Dates' }, args);
    expect(reworded.errors).toEqual({ reworded: [] });
    expect(reworded.said).not.toContain('fixed');
    expect((await check(project, { missing: 'Pears' }, args)).errors).toEqual({
      reworded: ['play-failed'],
    });
  });

  test('never make a pass of a story that is not drawn', async () => {
    const project = folderWith();
    await check(project, {}, [...only('render-throws'), '--accept-known']);
    const { code, said } = await check(project, {}, only('render-throws'));
    expect(said).toContain('0 passed, 1 skipped');
    expect(code).toBe(2);
  });
});

describe('accessibility snapshots', () => {
  const FILE = 'workshop/fixtures/engine/__snapshots__/Engine.stories.tsx.snap';
  const args = [...only('long-list'), '--checks', 'snapshot'];

  test('are demanded by strict, as is an assertion, and hold the states of the tree', async () => {
    const project = configured({ strict: true, modes: [{ name: 'light' }] });
    const some = [
      ...only('states', 'asserts-nothing', 'own-viewport'),
      '--checks',
      'play,snapshot',
    ];
    expect((await checkIn(project, storybook, some)).errors).toEqual({
      'own-viewport': ['tree-not-pinned'],
      'asserts-nothing': ['no-assertion', 'tree-not-pinned'],
      states: ['no-assertion', 'tree-not-pinned'],
    });
    await checkIn(project, storybook, [...some, '--update-snapshots']);
    expect((await checkIn(project, storybook, some)).errors['own-viewport']).toEqual([]);
    expect(readFileSync(join(project, FILE), 'utf8')).toMatch(
      /Edit.*collapsed.*haspopup[^]*current[^]*readonly[^]*busy/,
    );
  });

  test('are compared whole, and written beside the test runner’s', async () => {
    const theirs =
      '// Jest Snapshot v1, https://goo.gl/fbAQLP\n\nexports[`Engine LongList smoke-test 1`] = `\n<ul>\n</ul>\n`;\n';
    const project = folderWith({ [FILE]: theirs });
    await check(project, {}, [...args, '--update-snapshots']);
    expect(readFileSync(join(project, FILE), 'utf8')).toContain(theirs);
    expect((await check(project, {}, args)).code).toBe(0);
    const { code, said } = await check(project, { middle: 'Date' }, args);
    expect(said).toMatch(/was .*Fig[^]*now .*Date/);
    expect(code).toBe(1);
  });

  test('that an earlier release abridged still pass, and say what was not compared', async () => {
    const project = folderWith();
    await check(project, {}, [...args, '--update-snapshots']);
    const [, start, tree, end] = /^([^]*?`\n")([^]*)("\n`;\n)$/.exec(
      readFileSync(join(project, FILE), 'utf8'),
    );
    const lines = tree.split('\n');
    const kept = [...lines.slice(0, 16), `# ${lines.length - 20} more lines`, ...lines.slice(-4)];
    save(project, FILE, start + kept.join('\n') + end);
    expect((await check(project, {}, args)).stories['long-list']).toMatchObject({
      status: 'passed',
      notChecked: [{ reason: expect.stringContaining('was not compared') }],
    });
  });

  test('that do not exist are no pass', async () => {
    const { code, said } = await check(folderWith(), {}, args);
    expect(said).toContain('The snapshot check had nothing to work on');
    expect(code).toBe(2);
  });

  test('with conflict markers are refused before any story is checked', async () => {
    const project = folderWith({ [FILE]: '<<<<<<< HEAD\n=======\n>>>>>>> main\n' });
    const { code, said } = await check(project, {}, [...args, '--update-snapshots']);
    expect(said).toContain('conflict markers');
    expect(said).not.toContain('Checking');
    expect(code).toBe(2);
  });
});
