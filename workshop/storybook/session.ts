import { stripVTControlCharacters } from 'node:util';
import { PageLeft } from '../browser/browser.ts';
import type { Size } from '../contract/geometry.ts';
import type { Mode } from '../config.ts';
import type { LogEntry } from '../page/activity.ts';
import type { Signature } from '../page/signature.ts';
import type { Played, StoryFacts } from '../page/storybook/preview.ts';
import { SessionTab } from './session-tab.ts';
import { readSettings, type StorySettings } from './settings.ts';
import { urlWith, type Story } from './stories.ts';
import { DEFAULT_VIEWPORT } from '../contract/viewport.ts';

export type Outcome = Played & { facts: StoryFacts; settings: StorySettings };

/** What is known of a plain page, and of a story that failed before it could say. */
const NO_FACTS: StoryFacts = { viewport: DEFAULT_VIEWPORT, hasPlay: false, axe: 'on' };
const ERROR_LENGTH = 1000;
const MOST_IMPORT_ROUNDS = 4;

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

/** The one way to play a story and to show it in a mode. */
export class StorySession extends SessionTab {
  private opened?: Opened;
  private log: LogEntry[] = [];

  private get current(): Opened {
    if (!this.opened) throw new Error('No story is open.');
    return this.opened;
  }

  get story(): Story | undefined {
    return this.opened?.story;
  }

  get mode(): Mode {
    return this.current.mode;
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
    await this.prepareTab(story.url);
    await this.removePointer();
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

  /**
   * Plays a story in the page of the last one, if that is of the same file and has left nothing
   * behind. If not, it gives null.
   */
  async openInSamePage(story: Story, mode: Mode): Promise<Outcome | null> {
    const { opened } = this;
    const isAlike = story.file !== null && opened?.story.file === story.file;
    if (!isAlike || opened.playedIn !== mode || opened.outcome.status !== 'passed') return null;
    await this.removePointer();
    await this.setWindow(mode, opened.outcome.facts);
    if (!(await this.call('leave'))) return null;
    await this.act((tab) => tab.setGuard(false));
    this.log = [];
    await this.call('select', story.id);
    return this.play(story, mode);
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
    let start = await this.markStart();
    // A component may import more of itself once it is drawn, and that part more again.
    for (let round = 0; round < MOST_IMPORT_ROUNDS && (await this.awaitScripts()); round++)
      start = await this.markStart();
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
    await this.removePointer();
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

  /** The next story gets a new page. */
  forgetStory(): void {
    this.opened = undefined;
  }

  override close(): Promise<void> {
    this.forgetStory();
    return super.close();
  }
}
