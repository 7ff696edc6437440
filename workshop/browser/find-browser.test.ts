import { expect, test } from 'vitest';
import { findBrowser } from './find-browser.ts';

const machine = ({ files = [], env = {}, platform = 'linux' }) => ({
  platform,
  env: { PATH: '/first:/second', ...env },
  playwrightBrowser: '/playwright/chrome',
  isFile: (path) => files.includes(path),
});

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
});

test('a wrong CHROME_PATH is an error, not a reason to use another browser', () => {
  const here = machine({ env: { CHROME_PATH: '/gone' }, files: ['/first/chromium'] });
  expect(() => findBrowser(here)).toThrow('CHROME_PATH is "/gone"');
});
