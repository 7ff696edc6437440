// The inputs that a page has had since its play. This is the one place that sends a path, and that
// goes back along one.
import type { Point } from '../contract/geometry.ts';
import type { Effect } from '../page/effects.ts';
import type { Progress, Reaction } from '../page/reaction.ts';
import type { PageElement } from '../page/snapshot.ts';
import { describePath, isByKeys, keyOfInput, keyOfPath, type Input, type Path } from './input.ts';
import type { SessionTab } from './session-tab.ts';

/**
 * How to go back. The first two put focus and scrolling back if that gives the same content, or the
 * same markup too. The others play the story again, in the same page or in a fresh one.
 */
export type Way = 'alike' | 'exact' | 'replay' | 'reload';

interface Page extends SessionTab {
  playAgain(way: 'replay' | 'reload'): Promise<void>;
  waitUntilReady(): Promise<unknown>;
}

const isSameEffect = (a: Effect, b: Effect): boolean => JSON.stringify(a) === JSON.stringify(b);

export class Trail {
  private inputs: Path = [];
  /** The depth at which a shortcut left the markup other than it was. What came after is not to be trusted. */
  private inexactFrom?: number;
  private hasHadKey = false;
  private elements: PageElement[] = [];
  /** The signature of the page at the end of each path, as it was first seen. */
  private readonly arrivals = new Map<string, string>();

  constructor(private readonly page: Page) {}

  /** Sends a path's last input, from the end of the rest. Null if its element is not to be had. */
  async react(path: Path, isPatient = false): Promise<Reaction | null> {
    const input = path.at(-1);
    await this.goTo(path.slice(0, -1), 'exact');
    if (!input) return this.reaction();
    const isSent = await this.send(input, true);
    const first = await this.reaction();
    const last = (await this.waitForAnswer(first, isPatient)) ? await this.reaction() : first;
    this.arrive(last);
    // What has come and gone again, such as "Copied", is an effect too.
    const passing = first.effects.filter(
      (each) => each.kind === 'dom' && !last.effects.some((other) => isSameEffect(each, other)),
    );
    const isAnnounced = first.isAnnounced || last.isAnnounced;
    return isSent ? { ...last, effects: [...last.effects, ...passing], isAnnounced } : null;
  }

  async goTo(path: Path, way: Way): Promise<void> {
    const isShortcut = await this.goBack(path, way);
    const progress = (): Promise<Progress> => this.page.call('progress', this.inputs.length);
    let isAsBefore = true;
    for (const input of path.slice(this.inputs.length)) {
      await this.send(input, false);
      const first = await progress();
      isAsBefore = this.arrive((await this.waitForAnswer(first, false)) ? await progress() : first);
    }
    // A page may remember what it does not show, such as that a menu has been open before.
    if (isShortcut && !isAsBefore) await this.goTo(path, 'replay');
  }

  /** Goes back to some point on the way to a path. Tells whether that was done without a play. */
  private async goBack(path: Path, way: Way): Promise<boolean> {
    const { page, inputs } = this;
    const isStrayed = (input: Input, at: number): boolean =>
      !path[at] || keyOfInput(input) !== keyOfInput(path[at]);
    const mayShortcut = way === 'alike' || way === 'exact';
    const trusted = way === 'alike' ? undefined : this.inexactFrom;
    const isTouched = page.takeTouch();
    if (mayShortcut && trusted === undefined && !isTouched && !inputs.some(isStrayed)) return false;

    await page.removePointer();
    if (isTouched || !inputs.every(isByKeys)) this.hasHadKey = false;
    // No script can put the pointer back.
    const fork = inputs.findIndex((input, at) => isStrayed(input, at) || !isByKeys(input));
    const limit = Math.min(fork < 0 ? inputs.length : fork, trusted ?? Infinity);
    if (way === 'exact') await this.pressFirstKey();
    const back = mayShortcut ? await page.call('returnToMark', limit, way === 'exact') : null;
    if (!back) {
      await page.playAgain(way === 'reload' ? 'reload' : 'replay');
      this.hasHadKey = false;
    }
    page.takeTouch();
    this.inputs = inputs.slice(0, back?.depth ?? 0);
    if (!back || back.depth <= (this.inexactFrom ?? Infinity))
      this.inexactFrom = back?.isExact === false ? back.depth : undefined;
    return back !== null;
  }

  /** A script that moves focus shows a ring only once a key has been pressed. */
  private async pressFirstKey(): Promise<void> {
    if (!this.hasHadKey) await this.page.pressHarmlessKey();
    this.hasHadKey = true;
  }

  /** False if its element is not to be had. */
  private async send(input: Input, needsReaction: boolean): Promise<boolean> {
    const { page } = this;
    if (this.inputs.length === 0 && !this.hasHadKey) {
      await this.pressFirstKey();
      await page.call('settle');
      await page.call('mark', 0);
    }
    const path = [...this.inputs, input];
    const point = await this.aim(input);
    await page.call(
      'beginStep',
      describePath(path),
      'key' in input ? input.key : null,
      needsReaction,
    );
    const isSent = await this.perform(input, point);
    this.inputs = path;
    return isSent;
  }

  /** Tells whether the page is as it was when this path was first taken. */
  private arrive({ signature }: Progress): boolean {
    this.page.takeTouch();
    const key = keyOfPath(this.inputs);
    if (!this.arrivals.has(key)) this.arrivals.set(key, signature);
    return this.arrivals.get(key) === signature;
  }

  private async aim(input: Input): Promise<Point | null> {
    if (input.kind === 'drag') return this.page.call('aimAt', input.id, false);
    return 'isAlone' in input ? this.page.call('aimAt', input.id, input.isAlone) : null;
  }

  private async perform(input: Input, point: Point | null): Promise<boolean> {
    const { page } = this;
    switch (input.kind) {
      case 'press':
        await page.press(input.key);
        return true;
      case 'start':
        await page.focus(input.side);
        return true;
      case 'focus':
        await page.focus(input.id);
        await page.call('selectText');
        return true;
      case 'leave':
        await page.movePointer(null);
        await page.focus(null);
        return true;
      case 'right-click':
        await page.call('sendContextMenu', input.id);
        return true;
      case 'point':
        if (point) await page.movePointer(point);
        return point !== null;
      case 'click':
        if (point) await page.click(point);
        return point !== null;
      case 'drag':
        return point !== null && page.drag(point, await page.call('dropPoint', input.id, point));
    }
  }

  /** Gives a slow answer its time, where there is a sign that one is on its way. Tells whether it did. */
  private async waitForAnswer(progress: Progress, isPatient: boolean): Promise<boolean> {
    const { page, inputs } = this;
    const isAsBefore = progress.signature === this.arrivals.get(keyOfPath(inputs.slice(0, -1)));
    const isUnanswered = !progress.hasFocus || (progress.isHandled && isAsBefore);
    const mustWait =
      isPatient ||
      progress.isPending ||
      isUnanswered ||
      (progress.hasEffect && (await page.isLoading()));
    if (mustWait) await page.waitUntilReady();
    return mustWait;
  }

  private async reaction(): Promise<Reaction & Progress> {
    const sent = await this.page.call('reaction', this.inputs.length);
    this.elements = sent.page.elements ?? this.elements;
    return { ...sent, page: { ...sent.page, elements: this.elements } };
  }
}
