import type {} from '@vitest/browser-playwright';
import type { BrowserCommand } from 'vitest/node';

declare module 'vitest/browser' {
  interface BrowserCommands {
    pressKeys(keys: string[]): Promise<void>;
  }
}

const pressKeys: BrowserCommand<[string[]]> = async ({ page }, keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

/** What tests in the browser can ask Playwright to do. */
export const commands = { pressKeys };
