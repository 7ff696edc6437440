import { expect, test } from 'vitest';
import { findBrowser } from '../browser/find-browser.ts';
import { ensureBrowser } from './install-browser.ts';

/** A machine with these files, on which each program of `installs` succeeds and adds one. */
function machine({ files = [], installs = {}, ...rest }) {
  const said = [];
  const ran = [];
  return {
    said,
    ran,
    platform: 'linux',
    env: { PATH: '/first:/second' },
    isRoot: false,
    playwrightBrowser: '/playwright/chrome',
    playwright: ['playwright'],
    isFile: (path) => files.includes(path),
    async run([program]) {
      ran.push(program);
      return program in installs && files.push(installs[program]) > 0;
    },
    say: (message) => said.push(message),
    ...rest,
  };
}

const debian = '/etc/debian_version';

const rootOnDebian = (rest) =>
  machine({ isRoot: true, files: [debian], installs: { 'apt-get': '/usr/bin/chromium' }, ...rest });

test("with none, it installs Playwright's and says how", async () => {
  const here = machine({ installs: { playwright: '/playwright/chrome' } });
  await ensureBrowser(here, {});
  expect(findBrowser(here)).toBe('/playwright/chrome');
  expect(here.said[0]).toContain('\n  playwright install --no-shell chromium\n');
});

test("with --with-deps, as root on Debian, it asks nothing and falls back to Debian's package, and says how", async () => {
  const here = rootOnDebian({ confirm: async () => false });
  await ensureBrowser(here, { withDeps: true });
  expect(findBrowser(here)).toBe('/usr/bin/chromium');
  expect(here.said.join()).toMatch(/apt-get update.*\n.*apt-get install .* chromium/);
});

test('--offline installs nothing', async () => {
  const here = rootOnDebian();
  await expect(ensureBrowser(here, { offline: true, withDeps: true })).rejects.toThrow(
    '--offline installs nothing',
  );
  expect(here.ran).toEqual([]);
});

test.each([
  [[false], []],
  [[true, false], ['playwright']],
])('on a terminal, the answers %j let it run only %j', async (answers, ran) => {
  const here = rootOnDebian({ confirm: async () => answers.shift() });
  await expect(ensureBrowser(here, {})).rejects.toThrow('none was installed');
  expect(here.ran).toEqual(ran);
});

test.each([
  [{ files: [debian] }, 'sudo apt-get install chromium'],
  [{ isRoot: true }, 'npx playwright install'],
])('otherwise it gives one command to run', async (facts, command) => {
  const here = machine({ ...facts, installs: { 'apt-get': '/usr/bin/chromium' } });
  await expect(ensureBrowser(here, {})).rejects.toThrow(command);
});

test('with a browser, it says and runs nothing', async () => {
  const here = machine({ files: ['/first/chromium'] });
  await ensureBrowser(here, { withDeps: true });
  expect([here.said, here.ran]).toEqual([[], []]);
});

test('with nobody to ask, even root does not start the package manager', async () => {
  const here = rootOnDebian();
  await expect(ensureBrowser(here, {})).rejects.toThrow('which --with-deps allows');
  expect(here.ran).toEqual(['playwright']);
  expect(here.said.join()).not.toContain('--with-deps');
});
