import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { print } from '../print.ts';
import type { Machine } from './find-browser.ts';
import { chromium } from './playwright.ts';

/** Only a yes is one. The end of the input, or an abort, is a no. */
async function confirm(question: string, signal?: AbortSignal): Promise<boolean> {
  print(`${question} [y/N]`);
  // The terminal is left to edit the line, so that Ctrl+C stays a signal.
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  const [answer = ''] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
  lines.close();
  return /^\s*y(es)?\s*$/i.test(answer);
}

async function run([program = '', ...args]: string[], signal?: AbortSignal): Promise<boolean> {
  signal?.throwIfAborted();
  const child = spawn(program, args, {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    signal,
  });
  const [code] = await once(child, 'close').catch(() => [1]);
  signal?.throwIfAborted();
  return code === 0;
}

export function thisMachine(signal?: AbortSignal): Machine {
  const playwright = dirname(
    createRequire(import.meta.url).resolve('playwright-core/package.json'),
  );
  const isRoot = process.getuid?.() === 0;
  // Only root can add the system libraries that the download needs.
  const libraries = isRoot ? ['--with-deps'] : [];
  const cli = join(playwright, 'cli.js');
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY && !process.env.CI;
  return {
    platform: process.platform,
    env: process.env,
    isRoot,
    playwrightBrowser: chromium.executablePath(),
    playwrightInstall: [process.execPath, cli, 'install', ...libraries, '--no-shell', 'chromium'],
    isFile: (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false,
    run: (words) => run(words, signal),
    say: print,
    confirm: isTerminal ? (question) => confirm(question, signal) : undefined,
  };
}
