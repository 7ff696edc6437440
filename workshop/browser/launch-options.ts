import type { LaunchOptions } from 'playwright-core';
import { findBrowser, noBrowserError, thisMachine } from './find-browser.ts';

/** Playwright's options for the Chromium that this machine has. */
export function launchOptions(): LaunchOptions {
  const machine = thisMachine();
  const executablePath = findBrowser(machine);
  if (!executablePath) throw noBrowserError(machine);
  return { executablePath, args: ['--disable-gpu'] };
}
