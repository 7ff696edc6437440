// Installs a Chromium on a machine that has none. Nothing is run that was not first shown.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import {
  thisMachine,
  isDebian,
  findBrowser,
  noBrowserError,
  type Machine,
} from '../browser/find-browser.ts';
import { runProgram } from '../lib/process.ts';
import { print } from './print.ts';

export interface Installer extends Machine {
  isRoot: boolean;
  /** The words that start Playwright's own command. */
  playwright: string[];
  /** Runs a command to its end and tells whether it succeeded. */
  run(command: string[]): Promise<boolean>;
  say(message: string): void;
  /** Only where there is a person to ask. */
  confirm?(question: string): Promise<boolean>;
}

/** Only a yes is one. The end of the input, or an abort, is a no. */
async function confirm(question: string, signal?: AbortSignal): Promise<boolean> {
  print(`${question} [y/N]`);
  // The terminal is left to edit the line, so that Ctrl+C stays a signal.
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  const [answer = ''] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
  lines.close();
  return /^\s*y(es)?\s*$/i.test(answer);
}

async function run([name = '', ...args]: string[], signal?: AbortSignal): Promise<boolean> {
  // It stays in the terminal's process group, where sudo can ask for a password.
  const hasSucceeded = await runProgram(name, args, {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { DEBIAN_FRONTEND: 'noninteractive' },
    detached: false,
    signal,
  }).then(
    () => true,
    () => false,
  );
  signal?.throwIfAborted();
  return hasSucceeded;
}

export function thisInstaller(signal?: AbortSignal): Installer {
  const manifest = createRequire(import.meta.url).resolve('playwright-core/package.json');
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY && !process.env.CI;
  return {
    ...thisMachine(),
    isRoot: process.getuid?.() === 0,
    playwright: [process.execPath, join(dirname(manifest), 'cli.js')],
    run: (words) => run(words, signal),
    say: print,
    confirm: isTerminal ? (question) => confirm(question, signal) : undefined,
  };
}

/** Each way is some commands. They are tried in order, until one gives a browser. */
function waysToInstall(installer: Installer, mayChangeSystem: boolean): string[][][] {
  const libraries = mayChangeSystem ? ['--with-deps'] : [];
  const download = [[...installer.playwright, 'install', ...libraries, '--no-shell', 'chromium']];
  const debian = [
    ['apt-get', 'update', '-qq'],
    ['apt-get', 'install', '-qq', '--yes', '--no-install-recommends', 'chromium'],
  ];
  const hasApt = mayChangeSystem && installer.isRoot && isDebian(installer);
  return hasApt ? [download, debian] : [download];
}

/** The system's package manager runs only with `withDeps`, or after a person's yes. */
export async function ensureBrowser(
  installer: Installer,
  { offline = false, withDeps = false }: { offline?: boolean; withDeps?: boolean },
): Promise<void> {
  if (findBrowser(installer)) return;
  if (offline) throw noBrowserError(installer, ', and --offline installs nothing');

  const ask = withDeps ? undefined : installer.confirm;
  const mayChangeSystem = withDeps || (ask !== undefined && installer.isRoot);
  let news = 'No Chromium or Chrome was found.';
  for (const commands of waysToInstall(installer, mayChangeSystem)) {
    const shown = commands.map((words) => `  ${words.join(' ')}`).join('\n');
    installer.say(`${news} Installing one takes:\n\n${shown}\n`);
    if (ask && !(await ask('Run that now?')))
      throw noBrowserError(installer, ', and none was installed');
    installer.say('Running that now.');
    let hasSucceeded = false;
    for (const words of commands) hasSucceeded = await installer.run(words);
    // A download that failed may have left half a browser.
    if (hasSucceeded && findBrowser(installer)) return;
    news = 'That failed.';
  }
  const without = mayChangeSystem
    ? ''
    : " without the system's package manager, which --with-deps allows";
  throw noBrowserError(installer, `, and none could be installed${without}`);
}
