import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { LaunchOptions } from 'playwright-core';
import { findBrowser, type Machine } from './find-browser.ts';
import { chromium } from './playwright.ts';

function thisMachine(): Machine {
  const playwright = dirname(
    createRequire(import.meta.url).resolve('playwright-core/package.json'),
  );
  const isRoot = process.getuid?.() === 0;
  // Only root can add the system libraries that the download needs.
  const libraries = isRoot ? ['--with-deps'] : [];
  return {
    platform: process.platform,
    env: process.env,
    isRoot,
    playwrightBrowser: chromium.executablePath(),
    playwrightInstall: [
      ...[process.execPath, join(playwright, 'cli.js'), 'install'],
      ...[...libraries, '--no-shell', 'chromium'],
    ],
    isFile: (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false,
    run: ([program = '', ...args]) =>
      spawnSync(program, args, {
        stdio: ['ignore', 'ignore', 'inherit'],
        env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      }).status === 0,
    say: console.log,
  };
}

/** Playwright's options for the Chromium that this machine has, which is installed if need be. */
export function launchOptions(): LaunchOptions {
  return { executablePath: findBrowser(thisMachine()), args: ['--disable-gpu'] };
}
