import { ensureBrowser, thisInstaller } from '../../workshop/cli/install-browser.ts';

/** `npm test` is all the set-up that a new machine gets, so it says what it runs and does not ask. */
export function installBrowserIfMissing(): Promise<void> {
  return ensureBrowser(thisInstaller(), { withDeps: true });
}
