import type { Effect, Reaction } from '../../page/input.ts';
import type { Item } from '../../page/view.ts';
import type { StorySession } from '../../storybook/session.ts';
import { HOLDS, notChecked, type Attempt, type CheckContext, type Finding } from '../check.ts';
import type { RuleId } from '../rules.ts';
import { View } from './view.ts';

/** A key that was pressed on an item, and that opened something. */
export interface Opening {
  opener: Item;
  key: string;
}

export type Severity = Finding['severity'];

export interface Expectation {
  key: string;
  /** Ends the sentence "It should…". */
  should: string;
  /** An optional key gives a note. */
  isOptional?: boolean;
  /** The answer may need a reply from a server, so a key that the page takes gives only a note. */
  mayWait?: boolean;
  test(view: View): boolean;
}

type Subject = Pick<Item, 'id' | 'target' | 'box'>;

interface Details {
  severity?: Severity;
  /** The key that is at fault, where the rule has several. */
  key?: string;
}

const NOTHING: Omit<Reaction, 'view'> = { effects: [], isHandled: false };
const CALLS: Effect['kind'][] = ['spy', 'request', 'navigation', 'dialog'];

/** A story under real input: the keys, the pointer, what came of them, and the way back. */
export class Audit {
  view = new View({ items: [], focus: null, activeDescendant: null, modal: null });
  /** What the last input did. */
  reaction = NOTHING;
  /** What presses have opened, to be audited in its turn. */
  readonly openings: Opening[] = [];
  readonly session: StorySession;
  /** Each restart presses this again, so that what it opens is on the page. */
  opening?: Opening;
  private steps: string[] = [];
  private hasHiddenChange = false;
  /** By what each says, since a fault may be met more than once. */
  private readonly unheld = new Map<string, Attempt>();

  constructor(readonly context: CheckContext) {
    this.session = context.session;
  }

  /** Every attempt so far that has failed or was not checked. */
  get attempts(): Attempt[] {
    return [...this.unheld.values()];
  }

  /** Whether the last input had an effect of one of these kinds. */
  had(...kinds: Effect['kind'][]): boolean {
    return this.reaction.effects.some(({ kind }) => kinds.includes(kind));
  }

  /** The last input changed the content or called something. A style or a log line is not enough. */
  get hasActed(): boolean {
    return this.had('dom', ...CALLS);
  }

  /**
   * Whether the last key reached a handler of the story's. A story may pass a fixed value and a spy,
   * and then the call is all that can be seen. A log line counts too, unless every key gives one.
   */
  async wasPassedOn(): Promise<boolean> {
    if (this.had(...CALLS)) return true;
    if (!this.had('log')) return false;
    await this.session.call('beforeInput');
    await this.session.pressHarmlessKey();
    const { effects } = await this.session.call('afterInput');
    return effects.every(({ kind }) => kind !== 'log');
  }

  /** Goes back to the end of the play, and opens again what is being audited. */
  async restart(): Promise<void> {
    const { session, opening } = this;
    const isAtStart = this.view.items.length > 0 && this.steps.length === 0;
    if (isAtStart && !opening) return;
    await session.restore(this.hasHiddenChange);
    [this.steps, this.hasHiddenChange] = [[], false];
    this.view = new View(await session.call('view'));
    if (!opening) return;
    await this.focus(opening.opener);
    await this.press(opening.key);
    await this.wait();
    await session.call('numberNewElements');
    this.view = new View(await session.call('view'));
  }

  /** A restart that plays the story again, for a page that will not let focus be put back. */
  replay(): Promise<void> {
    this.hasHiddenChange = true;
    return this.restart();
  }

  private async input(step: string, send: () => Promise<void>): Promise<void> {
    this.steps.push(step);
    await this.session.call('beforeInput', step.endsWith('Tab'));
    await send();
    await this.observe();
  }

  private async observe(): Promise<void> {
    const { view, ...reaction } = await this.session.call('afterInput');
    [this.view, this.reaction] = [new View(view), reaction];
  }

  /** Gives the last input time for a slow answer. */
  async wait(): Promise<void> {
    await this.session.waitUntilReady();
    await this.observe();
  }

  /** Whether something holds now, or does once a slow answer has had its time. */
  async comesTrue(test: (view: View) => boolean): Promise<boolean> {
    if (!test(this.view)) await this.wait();
    return test(this.view);
  }

  /** Tells whether focus is then on the item, or inside it. */
  async focus(item: Item): Promise<boolean> {
    if (this.view.focused?.id === item.id) return true;
    await this.input(`Focus ${item.target}`, () => this.session.focus(item.id));
    return this.view.contains(item, this.view.focused);
  }

  blur(): Promise<void> {
    return this.input('Take focus away', () => this.session.focus(null));
  }

  /** Puts focus before the first tab stop, or after the last. */
  async startFrom(end: 'before' | 'after'): Promise<void> {
    await this.input(`Start ${end} the story`, () => this.session.focus(end));
  }

  press(key: string): Promise<void> {
    return this.input(key, () => this.session.press(key));
  }

  /** Presses a key that runs something, and makes sure that focus has somewhere to be after it. */
  async activate(key: string): Promise<void> {
    const { focused } = this.view;
    // A router may follow a link without a change of address.
    const isLink = this.view
      .ancestry(focused)
      .some(({ state }) => /^[^#]+$/.test(state.href ?? ''));
    await this.press(key);
    this.noteHiddenChange();
    const isLeaving = isLink || this.had('navigation');
    if (!focused || isLeaving || this.view.modal) return;
    if (await this.comesTrue((view) => view.focused !== undefined || view.hasLeft)) return;
    const cause = this.view.get(focused.id)?.isDisabled
      ? 'is disabled, and focus falls to <body>. Use aria-disabled, or move focus first.'
      : 'loses focus, which falls to <body>. Move focus to a neighbour, or to what took its place.';
    await this.report('focus-lost', focused, `After ${key}, it ${cause}`, { key });
  }

  /** Tells whether the pointer could get at the item. */
  async pointAt(
    id: number,
    target: string,
    alone = false,
  ): Promise<{ x: number; y: number } | null> {
    const point = await this.session.call('aimAt', id, alone);
    if (point) await this.input(`Point at ${target}`, () => this.session.movePointer(point));
    return point;
  }

  async click(item: Item, alone: boolean): Promise<boolean> {
    const point = await this.pointAt(item.id, item.target, alone);
    if (!point) return false;
    this.steps.pop();
    await this.input(`Click ${item.target}`, () => this.session.click(point));
    this.noteHiddenChange();
    return true;
  }

  /** A change of style alone does not make the session replay the story by itself. */
  private noteHiddenChange(): void {
    const { effects } = this.reaction;
    this.hasHiddenChange ||= effects.length > 0 && effects.every(({ kind }) => kind === 'style');
  }

  /** Presses a key, and reports it under `rule` if it does not do what it should. */
  async expect(rule: RuleId, item: Item, expectation: Expectation): Promise<Attempt> {
    const { key, should, isOptional, mayWait, test } = expectation;
    await this.press(key);
    if (await this.comesTrue(test)) return HOLDS;
    if (await this.wasPassedOn()) return this.skipFixedValue(rule, item, `${key} should ${should}`);
    if (mayWait && this.reaction.isHandled) {
      const message = `It takes ${key}, which should ${should}. That did not happen, so it may be waiting for data.`;
      return this.report(rule, item, message, { key, severity: 'note' });
    }
    const message = isOptional
      ? `${key} does not ${should}. That key is optional, but many will try it.`
      : `${key} should ${should}, and does not. Handle that key.`;
    return this.report(rule, item, message, { key, severity: isOptional ? 'note' : 'error' });
  }

  async report(
    rule: RuleId,
    item: Subject,
    message: string,
    { severity, key }: Details = {},
  ): Promise<Attempt> {
    const { id, target } = item;
    const { box } = this.view.get(id) ?? item;
    const dedupeKey = [rule, target, message].join();
    const attempt =
      this.unheld.get(dedupeKey) ??
      (await this.context.fails({
        rule,
        severity,
        id,
        target,
        box,
        fault: key,
        message,
        steps: [...this.steps],
      }));
    this.unheld.set(dedupeKey, attempt);
    return attempt;
  }

  /** Records what could not be tried. With no rule, it may hide a fault of any. */
  skip(
    rule: RuleId | null,
    item: Pick<Item, 'target'> | null,
    reason: string,
    isSample?: true,
  ): Attempt {
    const attempt = notChecked(reason, { rule: rule ?? undefined, target: item?.target, isSample });
    this.unheld.set([rule, item?.target, reason].join(), attempt);
    return attempt;
  }

  skipUnfocused(rule: RuleId, item: Item): Attempt {
    return this.skip(rule, item, 'It did not take focus, so its keys were not pressed.');
  }

  /** `expected` is a sentence, such as "Space should toggle it". */
  skipFixedValue(rule: RuleId, item: Item, expected: string): Attempt {
    const reason = `${expected}. That was not seen, but the story may hold it at a fixed value. Give the story a state that its handlers change.`;
    return this.skip(rule, item, reason);
  }
}
