// The addon in Storybook's own window, on a small project. The tests share one dev server, in order.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../browser/launch-options.ts';
import { save } from '../lib/files.ts';
import { workshop } from '../fixtures/command.ts';
import { buildStorybook } from '../storybook/build.ts';
import { serve } from '../storybook/source.ts';
import { startDevServer } from './fixtures/dev-server.ts';
import { FAINT_RING, STRONG_RING, lampCss, menuStories, writeProject } from './fixtures/project.ts';
import { openPanel } from './fixtures/window.ts';
import { TO_SERVER } from './protocol.ts';

const PATIENTLY = { timeout: 120_000 };
const project = realpathSync(mkdtempSync(join(tmpdir(), 'addon-test-')));
const temporary = mkdtempSync(join(tmpdir(), 'addon-tmp-'));
const chrome = join(project, 'chrome');
let browser;
let server;

beforeAll(async () => {
  writeProject(project);
  browser = await chromium.launch(launchOptions());
  server = await startDevServer(project, { CHROME_PATH: chrome, TMPDIR: temporary });
});

afterAll(async () => {
  server?.process.kill('SIGKILL');
  await browser?.close();
  for (const folder of [project, temporary]) rmSync(folder, { recursive: true, maxRetries: 5 });
});

async function open(story, { root = server.url, colorScheme } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, colorScheme });
  onTestFinished(() => context.close());
  return openPanel(await context.newPage(), `${root}?path=/story/${story}`);
}

const sidebarMark = (page, id) =>
  page.locator(`[data-item-id="${id}"]`).getByRole('status', { name: /^Test status/ });

test('a missing browser is a message, and no restart is needed once there is one', async () => {
  const { panel, press } = await open('tag--plain');
  await press('Check story');
  expect(await panel.getByRole('alert').textContent()).toContain('but no file is there');
  symlinkSync(launchOptions().executablePath, chrome);
  await press('Check story');
  await panel.getByText('Passed', { exact: true }).waitFor();
});

test('a ring that is broken in the editor is seen in the panel, and clears when it is fixed', async () => {
  const { page, panel, canvas, press } = await open('lamp--switches');
  await press('Check story');
  await panel.getByText('Passed', { exact: true }).waitFor();
  expect(await panel.locator(':focus').textContent()).toBe('Check story');

  save(project, 'lamp.css', lampCss(FAINT_RING));
  await panel.getByText('Out of date').waitFor();
  await panel.getByRole('checkbox', { name: 'Check on save' }).check();
  await press(/focus-ring-faint/);
  await panel.getByText(`--ring: ${FAINT_RING}`).waitFor();
  await panel.getByText('lamp.stories.jsx:6').waitFor();
  await panel.getByRole('figure', { name: 'Without focus' }).waitFor();
  await sidebarMark(page, 'lamp--switches').waitFor();
  const outline = canvas.locator('[data-workshop-marks=outline] > div');
  const button = await canvas.getByRole('button', { name: 'On', exact: true }).boundingBox();
  await expect.poll(() => outline.boundingBox(), PATIENTLY).toEqual(button);

  save(project, 'lamp.css', lampCss(STRONG_RING));
  await panel.getByText('Passed', { exact: true }).waitFor();
  await outline.waitFor({ state: 'detached' });
  await sidebarMark(page, 'lamp--switches').waitFor({ state: 'detached' });
});

test('those saves left alone the result of a story that does not import the file', async () => {
  const { panel } = await open('tag--plain');
  expect(await panel.getByText(/^(Passed|Out of date)$/).textContent()).toBe('Passed');
});

test('a static file outdates every result, and Check on save serves both of two tabs', async () => {
  const { page, panel } = await open('tag--plain');
  await panel.getByText('Passed', { exact: true }).waitFor();
  save(project, 'public/figs.json', '["Mission"]');
  await panel.getByText('Out of date').waitFor();

  const address = `${server.url}?path=/story/lamp--switches`;
  const other = await openPanel(await page.context().newPage(), address);
  await other.panel.getByText('Out of date').waitFor();
  await panel.getByRole('checkbox', { name: 'Check on save' }).check();
  for (const tab of [panel, other.panel]) await tab.getByText('Passed', { exact: true }).waitFor();
  await openPanel(page, page.url());
  expect(await panel.getByRole('checkbox', { name: 'Check on save' }).isChecked()).toBe(true);
});

test('a finding in a menu is outlined over it, and the sidebar follows its story', async () => {
  const { page, panel, canvas, press } = await open('menu--open', { colorScheme: 'dark' });
  await press('Check story');
  await panel.getByText(/^Checked Menu, Open in .*: it failed/).waitFor();
  await press(/color-contrast/);
  await press('Play the story again');
  const item = canvas.getByRole('button', { name: 'Rename' });
  const outline = canvas.locator('[data-workshop-marks=outline] > div');
  await outline.waitFor();
  const isOnTop = await outline.evaluate((box) => {
    const { x, y } = box.getBoundingClientRect();
    box.style.pointerEvents = 'auto';
    return document.elementFromPoint(x + 2, y + 2) === box;
  });
  expect(isOnTop).toBe(true);
  await press(/color-contrast/);
  await press(/color-contrast/);
  expect(await item.isVisible()).toBe(true);
  await outline.waitFor();
  await panel.getByRole('button', { name: /^Enlarge/ }).click();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /^Hide addons/ }).click();
  await outline.waitFor({ state: 'hidden' });

  await page.getByRole('button', { name: 'Tag', exact: true }).click();
  const failing = page.getByRole('link', { name: 'Open', exact: true });
  await canvas.getByText('Fig', { exact: true }).waitFor();
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.js' });
  const { passes } = await failing.evaluate((name) =>
    globalThis.axe.run(name, { runOnly: 'color-contrast' }),
  );
  expect(passes).toHaveLength(1);

  // A result that outlived the first name would mark the story when it gets that name back.
  for (const name of ['Opened', 'Open']) {
    save(project, 'menu.stories.jsx', menuStories(name));
    await page.getByRole('link', { name, exact: true }).waitFor();
  }
  await sidebarMark(page, 'menu--open').waitFor({ state: 'detached' });
});

test('it numbers the tab stops, and says that changed controls are not checked', async () => {
  const { panel, canvas } = await open('lamp--switches&args=label:Up');
  await panel.getByText('You have changed this story’s controls').waitFor();
  await panel.getByRole('checkbox', { name: 'Number the tab stops (2)' }).check();
  const second = canvas.locator('[data-workshop-marks=numbers] > div', { hasText: '2' });
  const button = await canvas.getByRole('button', { name: 'Off' }).boundingBox();
  await expect.poll(() => second.boundingBox(), PATIENTLY).toEqual(button);
});

test('a run can be stopped, and choosing a finding switches to its mode', async () => {
  const { panel, canvas, press } = await open('lamp--hint');
  await press('Check all');
  await panel.getByText('Checked 0 of 4 stories').waitFor();
  await press('Stop');
  await panel.getByText(/^Stopped after \d of 4 stories/).waitFor();
  await press('Check component');
  await panel.getByText(/^Checked 2 stories in .*: 1 failed/).waitFor();
  expect(await panel.textContent()).not.toContain('You have changed');
  await press(/color-contrast/);
  await canvas.locator('[data-theme=dark]').waitFor();
});

test('the server takes only an id from its index', async () => {
  const { page, panel } = await open('tag--plain');
  await page.evaluate((event) => {
    globalThis.__STORYBOOK_ADDONS_CHANNEL__.emit(event, {
      type: 'run',
      scope: 'story',
      storyId: 'Lamp',
    });
  }, TO_SERVER);
  expect(await panel.getByRole('alert').textContent()).toBe('This Storybook has no story "Lamp".');
});

test('nothing outlives a dev server that is killed in the middle of a run', async () => {
  const { panel, press } = await open('tag--plain');
  await press('Check all');
  await panel.getByText('Checked 0 of 4 stories').waitFor();
  const processes = () =>
    execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter(([, , state]) => !state?.startsWith('Z'));
  const [worker] = processes().find(
    (words) => words[1] === `${server.process.pid}` && words.at(-1).endsWith('worker.js'),
  );
  const left = () =>
    processes().filter((words) => words[0] === worker || words.join().includes(temporary));
  expect(left().length).toBeGreaterThan(1);
  server.process.kill('SIGKILL');
  await expect.poll(left, PATIENTLY).toEqual([]);
  expect(readdirSync(temporary).filter((name) => /workshop|playw/.test(name))).toEqual([]);
  await panel.getByText('lost its connection').waitFor();
});

test('a built Storybook shows the report that is published with it, and links back', async () => {
  await buildStorybook(project, join(project, 'site'), {});
  const args = ['--storybook', 'site', '--out', 'site/check-report', '--checks', 'axe'];
  expect((await workshop(project, ['check', ...args, '--only', 'Lamp'])).code).toBe(1);
  const site = await serve(join(project, 'site'));
  onTestFinished(site.close);

  const { page, panel, press } = await open('lamp--hint', { root: site.root });
  await sidebarMark(page, 'lamp--hint').waitFor();
  await press(/color-contrast/);
  await panel.getByRole('img').evaluate((image) => image.decode());
  await panel.getByText('lamp.stories.jsx:8').waitFor();
  expect(await panel.getByRole('button', { name: /^(Check |Open in editor)/ }).count()).toBe(0);

  const follow = async (link) => page.goto(await link.evaluate(({ href }) => href));
  await follow(panel.getByRole('link', { name: 'Open the whole report' }));
  await page.getByText('1 error in 1 story').click();
  await follow(page.getByRole('link', { name: /^Open in Storybook/ }));
  await page.frameLocator('#storybook-preview-iframe').locator('[data-theme=dark] .hint').waitFor();
});
