import type {} from '@vitest/browser-playwright';
import type { BrowserCommand } from 'vitest/node';

declare module 'vitest/browser' {
  interface BrowserCommands {
    pressKeys(keys: string[]): Promise<void>;
    ariaSnapshot(selector: string): Promise<string>;
  }
}

/** Many presses in one trip to the browser, which is what keeps the keyboard walk quick. */
const pressKeys: BrowserCommand<[string[]]> = async ({ page }, keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

const ariaSnapshot: BrowserCommand<[string]> = ({ iframe }, selector) =>
  iframe.locator(selector).ariaSnapshot();

/** What tests in the browser can ask Playwright to do. */
export const commands = { pressKeys, ariaSnapshot };
