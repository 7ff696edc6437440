import { ensureBrowser } from '../../workshop/browser/find-browser.ts';
import { thisMachine } from '../../workshop/browser/machine.ts';

/** `npm test` is all the set-up that a new machine gets, so it says what it runs and does not ask. */
export function installBrowserIfMissing(): Promise<void> {
  return ensureBrowser({ ...thisMachine(), confirm: undefined }, false);
}
