import { asset } from '../assets.ts';
import type { Browser, Tab, TabOptions } from '../browser/browser.ts';
import type { Box, Point } from '../contract/geometry.ts';
import type { Config } from '../config.ts';
import type * as api from '../page/api.ts';

type Api = typeof api;

const NO_POINTER: Point = { x: -1, y: -1 };

/** A tab with the tool's script in it: calls into the page and real input, each with a time limit. */
export class SessionTab {
  private tab?: Tab;
  private host?: string;
  private hasPointed = false;
  /** Input has been sent since this was last cleared. */
  protected isTouched = false;

  constructor(
    readonly browser: Browser,
    readonly config: Config,
    private readonly onRefused?: TabOptions['onRefused'],
  ) {}

  /** Makes sure that there is a tab for this address. */
  protected async prepareTab(url: string): Promise<void> {
    const { host } = new URL(url);
    if (host !== this.host) await this.close();
    this.tab ??= await this.browser.newTab({
      script: `${asset('page.js')};__workshopPage.install(${this.config.now})`,
      host,
      onRefused: this.onRefused,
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
      timer = setTimeout(() => reject(new Error(message)), config.timeout * 1000);
    });
    return Promise.race([work(tab), limit]).finally(() => clearTimeout(timer));
  }

  /** Runs one of the page's functions. */
  async call<Name extends keyof Api>(
    name: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    const expression = `(async () => JSON.stringify([await __workshop.${name}(...${JSON.stringify(args)})]))()`;
    return JSON.parse(String(await this.act((tab) => tab.evaluate(expression))))[0];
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

  /** Moves focus by script: to an element, to one end of the page, or with null to nowhere. */
  focus(id: number | 'before' | 'after' | null): Promise<void> {
    return this.input(() => this.call('focus', id));
  }

  screenshot(box: Box): Promise<Buffer> {
    return this.act((tab) => tab.screenshot(box));
  }

  protected awaitScripts(): Promise<boolean> {
    return this.act(async (tab) => (await tab.awaitScripts?.()) ?? false);
  }

  protected async removePointer(): Promise<void> {
    if (this.hasPointed) await this.movePointer(null);
  }

  /** The next page opens in a new tab. */
  async close(): Promise<void> {
    const { tab } = this;
    [this.tab, this.hasPointed] = [undefined, false];
    await tab?.close().catch(() => undefined);
  }
}
