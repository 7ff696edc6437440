import type { Browser, BrowserName, Tab } from './browser/browser.ts';
import type { OpenBrowser } from './options.ts';

/** A browser that outlasts the runs that use it. */
export class KeptBrowser implements OpenBrowser {
  readonly name: BrowserName;

  constructor(private readonly browser: Browser) {
    this.name = browser.name;
  }

  isOpen(): boolean {
    return this.browser.isOpen();
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  /** One run's view of it. Closing that closes only the tabs that the run opened. */
  lend(): Browser {
    const { browser } = this;
    if (!browser.isOpen()) throw new Error('The browser from openBrowser() has closed.');
    const tabs: Promise<Tab>[] = [];
    let isLent = true;
    return {
      ...browser,
      isOpen: () => isLent && browser.isOpen(),
      async newTab(options) {
        if (!isLent) throw new Error('The run has ended.');
        const tab = browser.newTab(options);
        tabs.push(tab);
        return tab;
      },
      async close() {
        isLent = false;
        await Promise.allSettled(tabs.map(async (tab) => (await tab).close()));
      },
    };
  }
}
