import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserName, OpenBrowser } from '../contract/browser.ts';
import type { Browser, Tab, TabOptions } from './browser.ts';

const MOST_IDLE_TABS = 8;
/** A page that hangs never leaves, and its tab is closed instead. */
const LEAVING_LIMIT_MS = 1000;

interface KeptTab {
  tab: Tab;
  /** A tab serves only runs that would have made it in the same way. */
  key: string;
  /** Those of the run that has it now. */
  lease: TabOptions;
}

const keyOf = ({ script, host, onRefused }: TabOptions): string =>
  JSON.stringify([script, host, onRefused !== undefined]);

/** Leaves the story, which would otherwise go on running, and drawing itself again at each save. */
async function hasEmptied(tab: Tab): Promise<boolean> {
  const leaving = tab.movePointer({ x: -1, y: -1 }).then(() => tab.open('about:blank'));
  const limit = sleep(LEAVING_LIMIT_MS, false, { ref: false });
  return Promise.race([leaving.then(() => true).catch(() => false), limit]);
}

/**
 * A browser that outlasts the runs that use it. Chromium's tabs do too, since a tab that has a
 * Storybook's scripts in its cache loads a story much sooner.
 */
export class KeptBrowser implements OpenBrowser {
  readonly name: BrowserName;
  private readonly idle: KeptTab[] = [];

  constructor(private readonly browser: Browser) {
    this.name = browser.name;
  }

  isOpen(): boolean {
    return this.browser.isOpen();
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  private async take(options: TabOptions): Promise<KeptTab> {
    const key = keyOf(options);
    const kept = this.idle.findLast((each) => each.key === key);
    if (kept) {
      this.idle.splice(this.idle.indexOf(kept), 1);
      Object.assign(kept.lease, options);
      return kept;
    }
    const lease = { ...options };
    const onRefused = options.onRefused && ((url: string): void => lease.onRefused?.(url));
    return { key, lease, tab: await this.browser.newTab({ ...options, onRefused }) };
  }

  private async giveBack(kept: KeptTab): Promise<void> {
    if (this.name !== 'chromium' || !(await hasEmptied(kept.tab))) return kept.tab.close();
    this.idle.push(kept);
    if (this.idle.length > MOST_IDLE_TABS) await this.idle.shift()?.tab.close();
  }

  /** One run's view of it. Closing that closes only the tabs that the run is still using. */
  lend(): Browser {
    const { browser } = this;
    if (!browser.isOpen()) throw new Error('The browser from openBrowser() has closed.');
    const inUse = new Set<Promise<KeptTab>>();
    let isLent = true;
    return {
      ...browser,
      isOpen: () => isLent && browser.isOpen(),
      isAnswering: async () => isLent && browser.isAnswering(),
      newTab: async (options) => {
        if (!isLent) throw new Error('The run has ended.');
        const taking = this.take(options);
        inUse.add(taking);
        const kept = await taking;
        const close = async (): Promise<void> => {
          if (inUse.delete(taking)) await this.giveBack(kept);
        };
        return { ...kept.tab, close };
      },
      async close() {
        isLent = false;
        const tabs = [...inUse];
        inUse.clear();
        await Promise.allSettled(tabs.map(async (kept) => (await kept).tab.close()));
      },
    };
  }
}
