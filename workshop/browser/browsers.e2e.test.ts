// This project's stories and a contact sheet, in the two engines that `npm test` does not use.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { buildStorybook } from '../storybook/build.ts';
import { launch } from './launch.ts';

const scratch = mkdtempSync(join(tmpdir(), 'workshop-browsers-'));
const storybook = join(scratch, 'storybook');
beforeAll(() => buildStorybook(process.cwd(), storybook, {}));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// The second mode is skipped in these browsers. As it is the narrow one, the keyboard check adds no
// other, which would take half as long again.
const modes = [
  { name: 'light' },
  { name: 'forced', viewport: { width: 320 }, media: { 'forced-colors': 'active' } },
];
const newProject = () =>
  folderWith({ 'workshop.config.js': `export default ${JSON.stringify({ modes })}` });

// These engines take several times as long over each key. So keys are pressed in a story of each
// component, and in those that open each kind of popup.
const PRESSED = [
  'books--failed',
  'itemslist--populated',
  'modetoggle--light',
  'multilevellist--populated-list',
  'multilevellist--multiple-selection',
  'multilevellist--menu-open',
  'multilevellist--renaming',
  'multilevellist--moving-before',
  'multilevellist--right-to-left',
  'orderform--prefilled',
  'recipeform--removal-undone',
].map((name) => `components-${name}`);

describe.each(['firefox', 'webkit'])('%s', (name) => {
  const common = ['--storybook', storybook, '--browser', name, '--offline'];

  async function storiesThatPass(args) {
    const project = newProject();
    const { said } = await workshop(project, ['check', ...common, ...args]);
    expect(said).toContain('these were skipped: the mode "forced"');
    const { browser, stories } = readJson(project, 'check-report/report.json');
    expect(browser).toBe(name);
    expect(stories.filter(({ status }) => status !== 'passed')).toEqual([]);
    return new Set(stories.map(({ id }) => id));
  }

  test('every story passes its play', async () => {
    expect(await storiesThatPass(['--checks', 'play'])).toEqual(
      new Set(Object.keys(readJson(storybook, 'index.json').entries)),
    );
  });

  test('each component passes axe and the keyboard check', async () => {
    const only = PRESSED.flatMap((id) => ['--only', id]);
    expect(await storiesThatPass(['--checks', 'axe,keyboard', ...only])).toEqual(new Set(PRESSED));
  });

  test('with no edit there is no difference, and no picture is unstable', async () => {
    const project = newProject();
    // Curves, a caret, a page taller than the window, and a field that scrolls.
    const stories = [
      'components-multilevellist--deep-chain',
      'components-multilevellist--moving-into',
      'components-recipeform--removal-undone',
      'components-recipeform--description-too-long-to-count',
    ];
    const only = stories.flatMap((id) => ['--only', id]);
    await workshop(project, ['review', ...common, '--base-storybook', storybook, ...only]);
    const summary = readJson(project, 'review/summary.json');
    expect(summary).toMatchObject({ failed: [], changed: [], unsteady: [] });
    expect(new Set(summary.unchanged.map(({ storyId }) => storyId))).toEqual(new Set(stories));
  });

  test('its contact sheet opens from disk, shows its pictures and takes a verdict', async () => {
    const project = newProject();
    expect(await workshop(project, ['review', ...common, '--only', 'ModeToggle'])).toMatchObject({
      code: 0,
    });
    const browser = await launch(name);
    onTestFinished(() => browser.close());
    const tab = await browser.newTab({ script: '', host: '', onRefused: () => undefined });
    const ask = (question) => tab.evaluate(`(${question})()`);
    await tab.setViewport({ width: 1000, height: 800 });
    await tab.open(pathToFileURL(join(project, 'review/index.html')).href);

    const isPictureShown = () => document.images[0]?.naturalWidth > 0;
    await expect.poll(() => ask(isPictureShown), { timeout: 60_000 }).toBe(true);
    const centreOfApprove = () => {
      const button = [...document.querySelectorAll('[role=group] button')].find(
        (each) => each.textContent === 'Approve',
      );
      button.scrollIntoView({ block: 'center', behavior: 'instant' });
      const { x, y, width, height } = button.getBoundingClientRect();
      return JSON.stringify({ x: x + width / 2, y: y + height / 2 });
    };
    await tab.click(JSON.parse(await ask(centreOfApprove)));
    const signOff = () => document.querySelector('[aria-label=Sign-off]').textContent;
    await expect.poll(() => ask(signOff), { timeout: 60_000 }).toContain('1 approved');
  });
});
