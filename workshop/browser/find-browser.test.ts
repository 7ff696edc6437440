import { expect, test } from 'vitest';
import { findBrowser } from './find-browser.ts';

/** A machine with these files, on which each program of `installs` succeeds and adds one. */
function machine({ files = [], installs = {}, env = {}, ...rest }) {
  const said = [];
  return {
    said,
    platform: 'linux',
    env: { PATH: '/first:/second', ...env },
    isRoot: false,
    playwrightBrowser: '/playwright/chrome',
    playwrightInstall: ['playwright'],
    isFile: (path) => files.includes(path),
    run: ([program]) => program in installs && files.push(installs[program]) > 0,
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
])('takes the browser of %s before any later one', (_, facts) => {
  const here = machine(facts);
  expect(findBrowser(here)).toBe(facts.files[0]);
  expect(here.said).toEqual([]);
});

test('a wrong CHROME_PATH is an error, not a reason to use another browser', () => {
  const here = machine({ env: { CHROME_PATH: '/gone' }, files: ['/first/chromium'] });
  expect(() => findBrowser(here)).toThrow('CHROME_PATH is "/gone"');
});

test("with none, it installs Playwright's and says so", () => {
  const here = machine({ installs: { playwright: '/playwright/chrome' } });
  expect(findBrowser(here)).toBe('/playwright/chrome');
  expect(here.said).toEqual([expect.stringContaining('Installing')]);
});

test("as root on Debian it falls back to Debian's package", () => {
  const here = machine({
    isRoot: true,
    files: [debian],
    installs: { 'apt-get': '/usr/bin/chromium' },
  });
  expect(findBrowser(here)).toBe('/usr/bin/chromium');
  expect(here.said[1]).toContain("Debian's chromium");
});

test.each([
  [{ files: [debian] }, 'sudo apt-get install chromium'],
  [{ isRoot: true }, 'npx playwright install'],
])('otherwise it gives one command to run', (facts, command) => {
  const here = machine({ ...facts, installs: { 'apt-get': '/usr/bin/chromium' } });
  expect(() => findBrowser(here)).toThrow(command);
});
