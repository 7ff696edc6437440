import { installBrowserIfMissing } from '../testing/install-browser.ts';
import { buildWorkshop } from './workshop.ts';

export async function setup(): Promise<void> {
  await installBrowserIfMissing();
  await buildWorkshop();
}
