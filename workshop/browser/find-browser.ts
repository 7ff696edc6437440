import { posix, win32 } from 'node:path';
import { isFile } from '../lib/files.ts';
import { NoBrowserError } from './browser.ts';
import { chromium } from './playwright.ts';

/** What the look-up needs of a machine, so that tests can describe any machine. */
export interface Machine {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  playwrightBrowser: string;
  isFile(path: string): boolean;
}

export const thisMachine = (): Machine => ({
  platform: process.platform,
  env: process.env,
  playwrightBrowser: chromium.executablePath(),
  isFile,
});

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === 'win32') {
    const programFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return [
      ...(env.PATH ?? '').split(';').map((folder) => win32.join(folder, 'chrome.exe')),
      ...programFolders.flatMap((folder) =>
        folder ? [win32.join(folder, 'Google/Chrome/Application/chrome.exe')] : [],
      ),
    ];
  }
  const folders = [...(env.PATH ?? '').split(':'), '/usr/bin', '/snap/bin', '/opt/google/chrome'];
  return [
    ...folders.filter(Boolean).flatMap((folder) => NAMES.map((name) => posix.join(folder, name))),
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
}

/** The path of the machine's Chromium or Chrome, if it has one. */
export function findBrowser(machine: Machine): string | undefined {
  const chosen = machine.env.CHROME_PATH;
  if (!chosen) return [...usualPlaces(machine), machine.playwrightBrowser].find(machine.isFile);
  if (machine.isFile(chosen)) return chosen;
  throw new Error(`CHROME_PATH is "${chosen}", but no file is there. Correct it or unset it.`);
}

export const isDebian = (machine: Machine): boolean => machine.isFile('/etc/debian_version');

/** `reason` continues the sentence. */
export function noBrowserError(machine: Machine, reason = ''): Error {
  const command = isDebian(machine)
    ? 'sudo apt-get install chromium'
    : 'npx playwright install --with-deps chromium';
  return new NoBrowserError(
    `No Chromium or Chrome was found${reason}. Set CHROME_PATH, or run:\n\n  ${command}\n`,
  );
}
