import { join } from 'node:path';
import type { Page } from 'playwright';

const ORIGIN = 'http://localhost';

/** Answers a page's requests from a folder, so no port is opened. Returns the origin to visit. */
export async function serve(page: Page, folder: string): Promise<string> {
  await page.route(`${ORIGIN}/**`, (route) => {
    const path = join(folder, decodeURI(new URL(route.request().url()).pathname));
    return route.fulfill({ path }).catch(() => route.fulfill({ status: 404 }));
  });
  return ORIGIN;
}
