import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, vi } from 'vitest';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { serve } from '../../workshop/storybook/source.ts';
import { buildExamplePage } from './example-page.ts';
import { startOrca } from './orca.ts';

/** Presses keys, by xdotool's names, and asserts that each phrase is spoken once. */
export type Press = (keys: string, ...phrases: string[]) => Promise<void>;

const PATIENCE = { timeout: 20_000 };

/** Opens a component's usage example in Chromium with Orca listening, until the test ends. */
export async function listenTo(folder: string): Promise<Press> {
  const scratch = mkdtempSync(join(tmpdir(), 'speech-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const site = join(scratch, 'site');
  await buildExamplePage(folder, site);
  const { root, close } = await serve(site);
  onTestFinished(close);

  const orca = await startOrca(scratch);
  onTestFinished(orca.stop);
  const { args = [], ...options } = launchOptions();
  const browser = await chromium.launch({
    ...options,
    headless: false,
    args: [...args, '--force-renderer-accessibility', '--ozone-platform=x11'],
    env: { ...process.env, ACCESSIBILITY_ENABLED: '1' },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(root);

  let markers = 0;
  /** Orca has a queue for each kind of live region. Once it says the last of both, it has said all. */
  const untilQuiet = async (): Promise<number> => {
    for (const queue of ['#polite', '#assertive']) {
      const marker = `Marker ${++markers}`;
      await page.locator(queue).evaluate((region, text) => (region.textContent = text), marker);
      await vi.waitFor(() => expect(orca.spoken()).toContain(marker), PATIENCE);
    }
    return orca.spoken().length;
  };

  // There is no window manager to give the window the keyboard.
  execFileSync('xdotool', ['search', '--sync', '--name', 'Speech test', 'windowfocus', '--sync']);
  await vi.waitFor(() => expect(orca.spoken().join()).toContain('frame'), PATIENCE);
  await page.getByRole('button', { name: 'Start' }).focus();
  await vi.waitFor(() => expect(orca.spoken().join()).toContain('Start push button'), PATIENCE);
  let start = await untilQuiet();

  return async (keys, ...phrases) => {
    execFileSync('xdotool', ['key', ...keys.split(' ')]);
    const heard = (): string => orca.spoken().slice(start).join(' ');
    for (const phrase of phrases) await vi.waitFor(() => expect(heard()).toMatch(phrase), PATIENCE);
    const end = await untilQuiet();
    const counted = phrases.flatMap((phrase) => heard().split(phrase).slice(1).fill(phrase));
    expect(counted, `Orca said: ${heard()}`).toEqual(phrases);
    start = end;
  };
}
