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
  run(command: string[]): boolean;
  say(message: string): void;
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

function installed(machine: Machine): string | undefined {
  return [...usualPlaces(machine), machine.playwrightBrowser].find(machine.isFile);
}

function install(machine: Machine): string | undefined {
  machine.say("No Chromium or Chrome was found. Installing Playwright's Chromium.");
  if (machine.run(machine.playwrightInstall)) return installed(machine);
  if (!machine.isRoot || !machine.isFile('/etc/debian_version')) return undefined;

  machine.say("That download failed. Installing Debian's chromium package.");
  machine.run(['apt-get', 'update', '-qq']);
  machine.run(['apt-get', 'install', '-qq', '--yes', '--no-install-recommends', 'chromium']);
  return installed(machine);
}

/** The path of a Chromium or Chrome, which is installed first if the machine has none. */
export function findBrowser(machine: Machine): string {
  const chosen = machine.env.CHROME_PATH;
  if (chosen) {
    if (machine.isFile(chosen)) return chosen;
    throw new Error(`CHROME_PATH is "${chosen}", but no file is there. Correct it or unset it.`);
  }
  const found = installed(machine) ?? install(machine);
  if (found) return found;

  const command = machine.isFile('/etc/debian_version')
    ? 'sudo apt-get install chromium'
    : 'npx playwright install --with-deps chromium';
  throw new Error(`No browser was found, and none could be installed. Run:\n\n  ${command}\n`);
}
