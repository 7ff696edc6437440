import { createRequire } from 'node:module';
import type * as Playwright from 'playwright-core';

// With `import`, Node would first scan all of it for exports, which takes a quarter of a second.
export const { chromium }: typeof Playwright = createRequire(import.meta.url)('playwright-core');
