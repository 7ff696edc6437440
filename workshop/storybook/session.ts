import { stripVTControlCharacters } from 'node:util';
import { asset } from '../assets.ts';
import { PageLeft } from '../browser/browser.ts';
import type { Box, Browser, Point, Size, Tab, TabOptions } from '../browser/browser.ts';
import type { Config, Mode } from '../config.ts';
import type { LogEntry } from '../page/activity.ts';
import type * as api from '../page/api.ts';
import type { Signature } from '../page/signature.ts';
import type { Played, StoryFacts } from './preview.ts';
import { readSettings, type StorySettings } from './settings.ts';
import { urlWith, type Story } from './stories.ts';
import { DEFAULT_VIEWPORT } from './viewport.ts';

type Api = typeof api;

export type Outcome = Played & { facts: StoryFacts; settings: StorySettings };

/** What is known of a plain page, and of a story that failed before it could say. */
const NO_FACTS: StoryFacts = { viewport: DEFAULT_VIEWPORT, hasPlay: false, axe: 'on' };
const NO_POINTER: Point = { x: -1, y: -1 };
const ERROR_LENGTH = 1000;

export const shortened = (error: string): string =>
  stripVTControlCharacters(error).trim().slice(0, ERROR_LENGTH);

const sameGlobals = (a: Mode, b: Mode): boolean =>
  JSON.stringify(a.globals) === JSON.stringify(b.globals);

interface Opened {
  story: Story;
  outcome: Outcome;
  /** The mode that the play ran in. */
  playedIn: Mode;
  /** The story as its play left it. */
  played: Signature;
  mode: Mode;
  /** The same, in the mode now shown. */
  start: Signature;
}

/**
 * One tab, and the one way to play a story and to show it in a mode. Each story gets a page of its
 * own, so nothing that another left behind can reach it.
 */
export class StorySession {
  private tab?: Tab;
  private host?: string;
  private opened?: Opened;
  private log: LogEntry[] = [];
  private hasPointed = false;
  private isTouched = false;

  constructor(
    readonly browser: Browser,
    readonly config: Config,
    private readonly onRefused?: TabOptions['onRefused'],
  ) {}

  private get current(): Opened {
    if (!this.opened) throw new Error('No story is open.');
    return this.opened;
  }

  get mode(): Mode {
    return this.current.mode;
  }

  /** The limit is kept here, since no timer in a page can stop a loop that never yields. */
  private async act<Result>(work: (tab: Tab) => Promise<Result>): Promise<Result> {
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
    await this.act((tab) => tab.guard().then(() => send(tab)));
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

  private async setWindow(mode: Mode, { viewport }: StoryFacts): Promise<void> {
    const size: Size = {
      ...('unknown' in viewport ? DEFAULT_VIEWPORT : viewport),
      ...mode.viewport,
    };
    await this.act((tab) => Promise.all([tab.setViewport(size), tab.setMedia?.(mode.media ?? {})]));
  }

  /** What the story has logged since this was last asked, on every page that it has had. */
  async takeLog(): Promise<LogEntry[]> {
    return [...this.log.splice(0), ...(await this.call('takeLog'))];
  }

  private async load(story: Story, mode: Mode): Promise<void> {
    this.log = story === this.opened?.story ? await this.takeLog() : [];
    const { host } = new URL(story.url);
    if (host !== this.host) await this.close();
    this.tab ??= await this.browser.newTab({
      script: `${asset('page.js')};__workshopPage.install(${this.config.now})`,
      host,
      onRefused: this.onRefused,
    });
    this.host = host;
    if (this.hasPointed) await this.movePointer(null);
    await this.setWindow(mode, NO_FACTS);
    await this.act((tab) => tab.open(urlWith(story, mode.globals)));
  }

  /** Loads a story and plays it. If this throws, the session must be closed before its next use. */
  async open(story: Story, mode: Mode): Promise<Outcome> {
    await this.load(story, mode);
    return this.play(story, mode).catch(async (error: unknown) => {
      if (!(error instanceof PageLeft)) throw error;
      const { isReload, url } = await this.call('arrival').catch(() => Promise.reject(error));
      // Mock Service Worker reloads a page that its worker does not control yet.
      if (isReload) return this.play(story, mode);
      const place = url.replace(new URL(story.url).origin, '');
      throw new Error(`The page went to ${place}. Keep a story's links and forms from leaving it.`);
    });
  }

  private async play(story: Story, mode: Mode): Promise<Outcome> {
    if (story.file === null) await this.call('loaded');
    const facts = story.file === null ? NO_FACTS : await this.call('prepare');
    if ('error' in facts) {
      const error = shortened(facts.error);
      return {
        status: 'not-drawn',
        error,
        assertions: 0,
        facts: NO_FACTS,
        settings: readSettings(),
      };
    }
    await this.setWindow(mode, facts);
    const end: Played =
      story.file === null ? { status: 'passed', assertions: 0 } : await this.call('play');
    const outcome: Outcome = { ...end, facts, settings: readSettings(facts.settings) };
    if (outcome.status !== 'passed') outcome.error = shortened(outcome.error);
    const start = await this.markStart();
    this.opened = { story, outcome, playedIn: mode, played: start, mode, start };
    return outcome;
  }

  private async markStart(isNewMode = false): Promise<Signature> {
    this.isTouched = false;
    return this.call('markStart', isNewMode);
  }

  private async switchTo(mode: Mode): Promise<void> {
    const { current } = this;
    await this.setWindow(mode, current.outcome.facts);
    if (!sameGlobals(mode, current.mode) && current.story.file !== null) {
      await this.call('setGlobals', mode.globals ?? {});
    }
    Object.assign(current, { mode, start: await this.markStart(true) });
  }

  /** Shows the end of the play in another mode. Tells whether the same things are on show. */
  async show(mode: Mode): Promise<{ isSameContent: boolean }> {
    await this.restore();
    const { story, outcome, played, playedIn } = this.current;
    if (mode !== this.mode) await this.switchTo(mode);
    // Switching in place is far quicker, but some stories lose what their play did by it.
    if (this.current.start.markup !== played.markup) {
      const again = await this.open(story, mode);
      // A play that is written for a wide window need not work in a narrow one.
      if (again.status !== outcome.status) {
        await this.open(story, playedIn);
        await this.switchTo(mode);
      }
      return { isSameContent: false };
    }
    return {
      isSameContent: playedIn === this.config.modes[0] && this.current.start.shown === played.shown,
    };
  }

  /** Undoes what input has done. The story is played again if it has changed, or with `always`. */
  async restore(always = false): Promise<void> {
    if (!this.isTouched && !always) return;
    const { story, outcome, played, playedIn, mode, start } = this.current;
    if (this.hasPointed) await this.movePointer(null);
    this.isTouched = false;
    if (!always && (await this.call('returnToStart')).shown === start.shown) return;

    if (!(story.file !== null && (await this.remount(outcome, playedIn, played)))) {
      await this.open(story, playedIn);
    }
    if (mode !== playedIn) await this.switchTo(mode);
  }

  /** Quicker than a new page, and trusted only if the story ends as it did the first time. */
  private async remount(outcome: Outcome, mode: Mode, expected: Signature): Promise<boolean> {
    await this.setWindow(mode, outcome.facts);
    const { status } = await this.call('replay');
    const start = await this.markStart();
    Object.assign(this.current, { mode, start });
    return status === outcome.status && start.shown === expected.shown;
  }

  /** The next story opens in a new tab. */
  async close(): Promise<void> {
    const { tab } = this;
    [this.tab, this.opened, this.hasPointed] = [undefined, undefined, false];
    await tab?.close().catch(() => undefined);
  }
}
