import { PageLeft, PageLost } from '../browser/browser.ts';
import type { Media } from '../contract/browser.ts';
import type { Mode } from '../contract/config.ts';
import type { Size } from '../contract/geometry.ts';
import { MODE_GLOBALS, type Globals } from '../contract/globals.ts';
import type { WrittenSettings } from '../contract/parameters.ts';
import type { StorySettings, Story } from '../contract/story.ts';
import { DEFAULT_VIEWPORT } from '../contract/viewport.ts';
import type { LogEntry } from '../page/log.ts';
import type { Played, StoryFacts } from '../page/storybook/preview.ts';
import {
  placeFrom,
  NO_FACTS,
  shortened,
  withMissingParts,
  type PlayResult,
} from './play-result.ts';
import { SessionTab, type TabSettings } from './session-tab.ts';
import { Trail } from './trail.ts';
import { waitUntilReady } from './wait-until-ready.ts';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function wentTo(url: string, story: Story): Error {
  return new PageLost(
    `The page went to ${placeFrom(story, url)}. Keep a story's links and forms from leaving it.`,
  );
}

function urlWith({ url, file }: Story, globals?: Globals): string {
  if (!globals || file === null) return url;
  return `${url}&${new URLSearchParams({ [MODE_GLOBALS]: JSON.stringify(globals) })}`;
}

/** A play ended one way in the story's first page, and another way in a later one. */
export class UnrepeatablePlay extends Error {}

interface Opened {
  story: Story;
  play: PlayResult;
  playedIn: Mode;
  /** The mode that it was switched to after its play. */
  switchedTo?: Mode;
  /** The signature of the page when it was ready. */
  start: string;
}

/** What one page of a story has shown, and its later pages need not find out again. */
interface Learned {
  storyUrl: string;
  endlessRequests: Set<string>;
  /** Mounted a second time, it ends otherwise than in a fresh page. */
  needsFreshPage: boolean;
}

const nothingLearned = (storyUrl: string): Learned => ({
  storyUrl,
  endlessRequests: new Set(),
  needsFreshPage: false,
});

export interface SessionOptions extends TabSettings {
  readSettings(written?: WrittenSettings): StorySettings;
}

/** The one way to put a story on screen: a fresh page, its play, and the wait until it is ready. */
export class Session extends SessionTab {
  trail = new Trail(this);
  private opened?: Opened;
  /** What pages of this story have logged before a replay replaced them. */
  private earlierLog: LogEntry[] = [];
  private learned = nothingLearned('');

  constructor(private readonly options: SessionOptions) {
    super(options);
  }

  private get current(): Opened {
    if (!this.opened) throw new Error('No story is open.');
    return this.opened;
  }

  private async setWindow(mode: Mode, { viewport }: StoryFacts, media?: Media): Promise<void> {
    const size: Size = {
      ...('unknown' in viewport ? DEFAULT_VIEWPORT : viewport),
      ...mode.viewport,
    };
    await this.act((tab) =>
      Promise.all([tab.setViewport(size), tab.setMedia?.({ ...media, ...mode.media })]),
    );
  }

  /** What the story has logged since it was opened, or since this was last asked. */
  async takeLog(): Promise<LogEntry[]> {
    return [...this.earlierLog.splice(0), ...(await this.call('takeLog'))];
  }

  /** Gives the requests that are still open. After an input, it gives a slow answer its time. */
  waitUntilReady(): Promise<string[]> {
    return waitUntilReady(this, this.learned.endlessRequests);
  }

  /** Loads a story and plays it. If this throws, the session must `recover` before its next use. */
  open(story: Story, mode: Mode): Promise<PlayResult> {
    this.trail = new Trail(this);
    return this.load(story, mode);
  }

  private async load(story: Story, mode: Mode): Promise<PlayResult> {
    if (story.url !== this.learned.storyUrl) this.learned = nothingLearned(story.url);
    this.opened = undefined;
    this.earlierLog = [];
    await this.prepareTab(story.url);
    await this.removePointer();
    await this.setWindow(mode, NO_FACTS);
    await this.act((tab) => tab.open(urlWith(story, mode.globals)));

    // Mock Service Worker reloads a page that its worker does not control yet, so one reload is fine.
    for (let mayReload = true; ; mayReload = false) {
      try {
        const { url } = await this.arrive();
        if (story.file !== null && new URL(url).searchParams.get('id') !== story.id)
          throw wentTo(url, story);
        return await this.play(story, mode);
      } catch (error) {
        if (!(error instanceof PageLeft)) throw error;
        const { isReload, url } = await this.arrive();
        if (!isReload) throw wentTo(url, story);
        if (!mayReload) throw error;
      }
    }
  }

  private async play(story: Story, mode: Mode): Promise<PlayResult> {
    const isPlainPage = story.file === null;
    const facts = isPlainPage ? NO_FACTS : await this.call('prepare');
    if ('error' in facts) {
      const end: Played = { status: 'not-drawn', error: shortened(facts.error), assertions: 0 };
      return {
        ...end,
        facts: NO_FACTS,
        settings: this.options.readSettings(),
        stillLoading: [],
        lacks: [],
      };
    }
    const settings = this.options.readSettings(facts.settings);
    await this.setWindow(mode, facts, settings.media);
    if (isPlainPage) await this.call('loaded');
    const end: Played = isPlainPage
      ? { status: 'passed', assertions: 0 }
      : await this.call('play', { delay: settings.delay, extraDelay: settings.extraDelay });
    const lacksMedia = !this.browser.hasMedia && Object.keys(settings.media).length > 0;
    const lacks = lacksMedia
      ? [`The media features that it asks for cannot be set in ${this.browser.name}.`]
      : [];
    const { play: ready, start } = await this.finish({
      ...end,
      facts,
      settings,
      stillLoading: [],
      lacks,
    });
    const play = withMissingParts(
      ready,
      story,
      await this.call('missingParts'),
      this.options.onRefused !== undefined,
    );
    this.opened = { story, play, playedIn: mode, start };
    return play;
  }

  /** Waits until the story is ready, by when it may have thrown. */
  private async finish(played: PlayResult): Promise<Pick<Opened, 'play' | 'start'>> {
    const stillLoading = played.status === 'not-drawn' ? [] : await this.waitUntilReady();
    const crash = await this.call('crash');
    const play: PlayResult =
      crash === null
        ? { ...played, stillLoading }
        : { ...played, status: 'not-drawn', error: crash };
    if (play.status !== 'passed') play.error = shortened(play.error);
    this.takeTouch();
    return { play, start: await this.call('markEndOfPlay') };
  }

  /**
   * Switches the open story to another mode, as the toolbar and a change of window do. Null if the
   * mode's globals change nothing, since Storybook does not draw every story again for them.
   */
  async switchTo(mode: Mode): Promise<PlayResult | null> {
    const { current } = this;
    if (!isSame(mode.globals, current.playedIn.globals)) {
      const before = await this.call('styleHashes');
      await this.call('allowTimeAfterModeSwitch');
      await this.call('setGlobals', mode.globals ?? {});
      const { play } = await this.finish(current.play);
      if (play.status === 'not-drawn') return play;
      if (isSame(before, await this.call('styleHashes'))) return null;
    }
    await this.call('allowTimeAfterModeSwitch');
    await this.setWindow(mode, current.play.facts, current.play.settings.media);
    const finished = await this.finish(current.play);
    this.opened = { ...current, ...finished, switchedTo: mode };
    return finished.play;
  }

  /** Undoes what input has done since the play. */
  reset(): Promise<void> {
    return this.trail.goTo([], 'alike');
  }

  /** A replay is quicker than a reload, which it falls back on. */
  async playAgain(way: 'replay' | 'reload'): Promise<void> {
    const { story, switchedTo } = this.current;
    const { learned } = this;
    const canRemount = way === 'replay' && story.file !== null && !switchedTo;
    if (canRemount && !learned.needsFreshPage) learned.needsFreshPage = !(await this.remount());
    if (!canRemount || learned.needsFreshPage) await this.reload();
  }

  private async reload(): Promise<void> {
    const { story, play, playedIn, switchedTo } = this.current;
    const log = await this.takeLog();
    const again = await this.load(story, playedIn);
    // Whatever the checks found from here on would be of another state.
    if (again.status !== play.status) {
      const how = again.status === 'passed' ? 'passed' : 'failed';
      throw new UnrepeatablePlay(`its play ${how} in another page, and so cannot be repeated`);
    }
    if (switchedTo) await this.switchTo(switchedTo);
    this.earlierLog = log;
  }

  /** Quicker than a new page, and trusted only if the story ends as it did in one. */
  private async remount(): Promise<boolean> {
    const { play, start } = this.current;
    const { facts, settings } = play;
    const log = await this.takeLog();
    const end = await this.call('remount');
    const again = await this.finish({ ...end, facts, settings, stillLoading: [], lacks: [] });
    // What a second mount logs is the doing of this shortcut, or has been logged before.
    await this.call('takeLog');
    this.earlierLog = log;
    return again.play.status === play.status && again.start === start;
  }
}
