import { expect, test } from 'vitest';
import { ensureBrowser, findBrowser } from './find-browser.ts';

/** A machine with these files, on which each program of `installs` succeeds and adds one. */
function machine({ files = [], installs = {}, env = {}, ...rest }) {
  const said = [];
  const ran = [];
  return {
    said,
    ran,
    platform: 'linux',
    env: { PATH: '/first:/second', ...env },
    isRoot: false,
    playwrightBrowser: '/playwright/chrome',
    playwrightInstall: ['playwright'],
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

test.each([
  ['CHROME_PATH', { env: { CHROME_PATH: '/mine' }, files: ['/mine', '/first/chromium'] }],
  ['PATH', { files: ['/second/google-chrome', '/usr/bin/chromium'] }],
  ['a usual place', { files: ['/snap/bin/chromium', '/playwright/chrome'] }],
  [
    'Windows',
    {
      platform: 'win32',
      env: { PROGRAMFILES: 'C:\\P' },
      files: ['C:\\P\\Google\\Chrome\\Application\\chrome.exe'],
    },
  ],
  ["Playwright's folder", { files: ['/playwright/chrome'] }],
])('takes the browser of %s before any later one', async (_, facts) => {
  const here = machine(facts);
  expect(findBrowser(here)).toBe(facts.files[0]);
  await ensureBrowser(here, false);
  expect([here.said, here.ran]).toEqual([[], []]);
});

test('a wrong CHROME_PATH is an error, not a reason to use another browser', () => {
  const here = machine({ env: { CHROME_PATH: '/gone' }, files: ['/first/chromium'] });
  expect(() => findBrowser(here)).toThrow('CHROME_PATH is "/gone"');
});

const rootOnDebian = (rest) =>
  machine({ isRoot: true, files: [debian], installs: { 'apt-get': '/usr/bin/chromium' }, ...rest });

test("with none, it installs Playwright's and says how", async () => {
  const here = machine({ installs: { playwright: '/playwright/chrome' } });
  await ensureBrowser(here, false);
  expect(findBrowser(here)).toBe('/playwright/chrome');
  expect(here.said[0]).toContain('\n  playwright\n');
});

test("as root on Debian it falls back to Debian's package, and says how", async () => {
  const here = rootOnDebian();
  await ensureBrowser(here, false);
  expect(findBrowser(here)).toBe('/usr/bin/chromium');
  expect(here.said.join()).toMatch(/apt-get update.*\n.*apt-get install .* chromium/);
});

test('--offline installs nothing', async () => {
  const here = rootOnDebian();
  await expect(ensureBrowser(here, true)).rejects.toThrow('--offline installs nothing');
  expect(here.ran).toEqual([]);
});

test.each([
  [[false], []],
  [[true, false], ['playwright']],
])('on a terminal, the answers %j let it run only %j', async (answers, ran) => {
  const here = rootOnDebian({ confirm: async () => answers.shift() });
  await expect(ensureBrowser(here, false)).rejects.toThrow('none was installed');
  expect(here.ran).toEqual(ran);
});

test.each([
  [{ files: [debian] }, 'sudo apt-get install chromium'],
  [{ isRoot: true }, 'npx playwright install'],
])('otherwise it gives one command to run', async (facts, command) => {
  const here = machine({ ...facts, installs: { 'apt-get': '/usr/bin/chromium' } });
  await expect(ensureBrowser(here, false)).rejects.toThrow(command);
});
