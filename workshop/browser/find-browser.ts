import { posix, win32 } from 'node:path';

/** What the look-up needs of a machine, so that tests can describe any machine. */
export interface Machine {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  isRoot: boolean;
  playwrightBrowser: string;
  playwrightInstall: string[];
  isFile(path: string): boolean;
  /** Runs a command to its end and tells whether it succeeded. */
  run(command: string[]): Promise<boolean>;
  say(message: string): void;
  /** Only where there is a person to ask. */
  confirm?(question: string): Promise<boolean>;
}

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

const isDebian = (machine: Machine): boolean => machine.isFile('/etc/debian_version');

export class NoBrowserError extends Error {
  override name = 'NoBrowserError';
}

/** `reason` continues the sentence. */
export function noBrowserError(machine: Machine, reason = ''): Error {
  const command = isDebian(machine)
    ? 'sudo apt-get install chromium'
    : 'npx playwright install --with-deps chromium';
  return new NoBrowserError(
    `No Chromium or Chrome was found${reason}. Set CHROME_PATH, or run:\n\n  ${command}\n`,
  );
}

/** Each way is some commands. They are tried in order, until one gives a browser. */
function waysToInstall(machine: Machine): string[][][] {
  const debian = [
    ['apt-get', 'update', '-qq'],
    ['apt-get', 'install', '-qq', '--yes', '--no-install-recommends', 'chromium'],
  ];
  return [[machine.playwrightInstall], ...(machine.isRoot && isDebian(machine) ? [debian] : [])];
}

/** Installs a Chromium if the machine has none. Nothing is run that was not first shown. */
export async function ensureBrowser(machine: Machine, isOffline: boolean): Promise<void> {
  if (findBrowser(machine)) return;
  if (isOffline) throw noBrowserError(machine, ', and --offline installs nothing');

  let news = 'No Chromium or Chrome was found.';
  for (const commands of waysToInstall(machine)) {
    const shown = commands.map((words) => `  ${words.join(' ')}`).join('\n');
    machine.say(`${news} Installing one takes:\n\n${shown}\n`);
    if (machine.confirm && !(await machine.confirm('Run that now?')))
      throw noBrowserError(machine, ', and none was installed');
    machine.say('Running that now.');
    let hasSucceeded = false;
    for (const words of commands) hasSucceeded = await machine.run(words);
    // A download that failed may have left half a browser.
    if (hasSucceeded && findBrowser(machine)) return;
    news = 'That failed.';
  }
  throw noBrowserError(machine, ', and none could be installed');
}
