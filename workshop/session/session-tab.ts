import { PageLeft, PageLost, type Browser, type Tab, type TabOptions } from '../browser/browser.ts';
import type { Config } from '../contract/config.ts';
import type { Box, Point } from '../contract/geometry.ts';
import type { Traffic } from '../contract/traffic.ts';
import { asset } from '../lib/assets.ts';
import type * as api from '../page/api.ts';
import type { Arrival } from '../page/document.ts';

export type Api = Omit<typeof api, 'documentId'>;

const NO_POINTER: Point = { x: -1, y: -1 };

export interface TabSettings extends Pick<TabOptions, 'onRefused'> {
  browser: Browser;
  config: Config;
  /** What Chromatic's `isChromatic()` is to say. */
  isChromatic: boolean;
}

/** A tab with the tool's script in it: calls into the page and real input, each with a time limit. */
export class SessionTab {
  private tab?: Tab;
  private host?: string;
  /** The document that calls are meant for. */
  private documentId?: number;
  private hasPointed = false;
  private isTouched = false;

  constructor(private readonly settings: TabSettings) {}

  get browser(): Browser {
    return this.settings.browser;
  }

  get config(): Config {
    return this.settings.config;
  }

  /** Makes sure that there is a tab for this address. */
  protected async prepareTab(url: string): Promise<void> {
    const { host } = new URL(url);
    if (host !== this.host) await this.close();
    this.tab ??= await this.browser.newTab({
      script: `${asset('page.js')};__workshopPage.install(${this.config.now}, ${this.settings.isChromatic})`,
      host,
      onRefused: this.settings.onRefused,
    });
    this.host = host;
  }

  /** The limit is kept here, since no timer in a page can stop a loop that never yields. */
  protected async act<Result>(work: (tab: Tab) => Promise<Result>): Promise<Result> {
    const { tab, config } = this;
    if (!tab) throw new Error('The page has closed.');
    let timer: NodeJS.Timeout | undefined;
    const limit = new Promise<never>((_, reject) => {
      const message = `It did not end within ${config.timeout} seconds.`;
      timer = setTimeout(() => reject(new PageLost(message)), config.timeout * 1000);
    });
    return Promise.race([work(tab), limit]).finally(() => clearTimeout(timer));
  }

  /** Takes the document that the tab has now as the one that calls are meant for. */
  protected async arrive(): Promise<Arrival> {
    this.documentId = undefined;
    const arrival = await this.call('arrival');
    this.documentId = arrival.id;
    return arrival;
  }

  /** Runs one of the page's functions. Throws a `PageLeft` if another page has taken its place. */
  async call<Name extends keyof Api>(
    name: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    const isMeant =
      this.documentId === undefined
        ? 'window.__workshop'
        : `window.__workshop?.documentId === ${this.documentId}`;
    const result = `JSON.stringify([await __workshop.${name}(...${JSON.stringify(args)})])`;
    const json = await this.act((tab) =>
      tab.evaluate(`(async () => ${isMeant} ? ${result} : '')()`),
    );
    if (!json) throw new PageLeft();
    return JSON.parse(String(json))[0];
  }

  /** The requests that the page and its driver see. */
  async traffic(): Promise<Traffic> {
    const [inPage, inDriver] = await Promise.all([
      this.call('traffic'),
      this.act((tab) => tab.traffic()),
    ]);
    return {
      open: [...new Set([...inPage.open, ...inDriver.open])],
      endedCount: inPage.endedCount + inDriver.endedCount,
    };
  }

  /** Whether the driver sees a request that is open, such as an `import()`. */
  async isLoading(): Promise<boolean> {
    return (await this.act((tab) => tab.traffic())).open.length > 0;
  }

  /** For a check that has changed the page without any input. */
  markChanged(): void {
    this.isTouched = true;
  }

  /** Whether the page has had input or been changed, since this was last asked. */
  takeTouch(): boolean {
    const { isTouched } = this;
    this.isTouched = false;
    return isTouched;
  }

  private async input(send: (tab: Tab) => Promise<void>): Promise<void> {
    this.isTouched = true;
    await this.act((tab) => tab.setGuard(true).then(() => send(tab)));
  }

  press(key: string): Promise<void> {
    return this.input((tab) => tab.press(key));
  }

  /** After any key, the browser and the page's scripts draw focus as they do for a keyboard. */
  pressHarmlessKey(): Promise<void> {
    return this.press('Pause');
  }

  movePointer(to: Point | null): Promise<void> {
    this.hasPointed = to !== null;
    return this.input((tab) => tab.movePointer(to ?? NO_POINTER));
  }

  click(at: Point): Promise<void> {
    this.hasPointed = true;
    return this.input((tab) => tab.click(at));
  }

  /** Tells whether this browser can. */
  async drag(from: Point, to: Point): Promise<boolean> {
    this.hasPointed = true;
    await this.input(async (tab) => tab.drag?.(from, to));
    return this.tab?.drag !== undefined;
  }

  /** Moves focus by script: to an element, to one end of the page, or with null to nowhere. */
  focus(id: number | 'before' | 'after' | null): Promise<void> {
    return this.input(() => this.call('focus', id));
  }

  screenshot(box: Box): Promise<Buffer> {
    return this.act((tab) => tab.screenshot(box));
  }

  async removePointer(): Promise<void> {
    if (this.hasPointed) await this.movePointer(null);
  }

  /** Makes it fit for use after an error. If the whole browser has gone, this ends the run. */
  async recover(): Promise<void> {
    await this.close();
    if (!(await this.browser.isAnswering())) throw new Error('The browser closed during the run.');
  }

  /** The next page opens in a new tab. */
  async close(): Promise<void> {
    const { tab } = this;
    this.tab = undefined;
    this.hasPointed = false;
    await tab?.close().catch(() => undefined);
  }
}
