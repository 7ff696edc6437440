import type { Point } from '../../../contract/geometry.ts';
import type { Effect, Reaction } from '../../../page/input.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { describeMove, type Move } from '../../../session/move.ts';
import type { Session } from '../../../session/session.ts';
import { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { includesEffect } from './same-effect.ts';

type Step = Move | { kind: 'other'; text: string };

const NOTHING: Omit<Reaction, 'page'> = {
  effects: [],
  changed: [],
  isHandled: false,
  isPending: false,
};
const CALLS: Effect['kind'][] = ['spy', 'request', 'navigation', 'dialog'];

/** A story under real input: the keys, the pointer, what came of them, and the way back. */
export class Input {
  page = new PageSnapshot({ elements: [], focus: null, activeDescendant: null, modal: null });
  /** What the last input did, at once or a moment later. */
  reaction = NOTHING;
  /** Each reset plays the story again, and does not trust that it only looks the same. */
  protected isStrict = false;
  /** The keys that close a popup which the story starts with, while the page behind is checked. */
  movesToStart: Move[] = [];
  private stepsTaken: Step[] = [];
  private isAtStart = false;
  private hasHiddenChange = false;
  private hasWaited = false;

  constructor(readonly session: Session) {}

  /** What has been done since the last reset, in words. */
  get steps(): string[] {
    return [...this.movesToStart, ...this.stepsTaken].map((step) =>
      step.kind === 'other' ? step.text : describeMove(step),
    );
  }

  /** The same, as far as it can be done again with keys. */
  get moves(): Move[] {
    return this.stepsTaken.filter((step) => step.kind !== 'other');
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

  /** Goes back to the state that is being checked. */
  async reset(): Promise<void> {
    if (this.isAtStart) return;
    await this.session.reset(this.hasHiddenChange || this.isStrict ? 'replay' : 'quickest');
    await this.markReset();
  }

  /** A reset that plays the story again, for a page that will not let focus be put back. */
  replay(): Promise<void> {
    this.hasHiddenChange = true;
    this.isAtStart = false;
    return this.reset();
  }

  /** From here on, each reset makes these moves too. */
  async startAfter(moves: Move[]): Promise<void> {
    await this.session.follow(moves, { opensState: false });
    this.movesToStart = moves;
    await this.markReset();
  }

  protected async markReset(): Promise<void> {
    this.stepsTaken = [];
    this.reaction = NOTHING;
    this.isAtStart = true;
    this.hasHiddenChange = false;
    this.page = new PageSnapshot(await this.session.call('snapshot'));
  }

  private async send(step: Step, input: () => Promise<void>): Promise<void> {
    this.stepsTaken.push(step);
    this.isAtStart = false;
    this.hasWaited = false;
    this.reaction = NOTHING;
    await this.session.call('beforeInput', step.kind === 'press' && step.key.endsWith('Tab'));
    await input();
    await this.observe();
    if (this.reaction.isPending) await this.wait();
  }

  /** What has come and gone again, such as "Copied", is an effect too. */
  private async observe(): Promise<void> {
    const { page, ...reaction } = await this.session.call('afterInput');
    const passing = this.reaction.effects.filter(
      (each) => each.kind === 'dom' && !includesEffect(reaction.effects, each),
    );
    this.page = new PageSnapshot(page);
    this.reaction = { ...reaction, effects: [...reaction.effects, ...passing] };
  }

  /** Gives the last input time for a slow answer. */
  async wait(): Promise<void> {
    if (this.hasWaited || this.isAtStart) return;
    this.hasWaited = true;
    await this.session.waitUntilReady();
    await this.observe();
  }

  /** Whether something holds now, or does once a slow answer has had its time. */
  async eventually(test: (page: PageSnapshot) => boolean): Promise<boolean> {
    if (!test(this.page)) await this.wait();
    return test(this.page);
  }

  /** Tells whether focus is then on the element, or inside it. */
  async focus(element: PageElement): Promise<boolean> {
    const { id, target } = element;
    if (this.page.focused?.id === id) return true;
    await this.send({ kind: 'focus', id, target }, () => this.session.focus(id));
    return this.page.contains(element, this.page.focused);
  }

  blur(): Promise<void> {
    return this.send({ kind: 'other', text: 'Take focus away' }, () => this.session.focus(null));
  }

  /** Puts focus before the first tab stop, or after the last. */
  startFrom(end: 'before' | 'after'): Promise<void> {
    const text = `Start ${end} the story`;
    return this.send({ kind: 'other', text }, () => this.session.focus(end));
  }

  /** For a caller that judges for itself where focus ends up. */
  async pressUnwatched(key: string): Promise<void> {
    await this.send({ kind: 'press', key }, () => this.session.press(key));
    if (key === 'Enter' || key === 'Space') this.noteHiddenChange();
  }

  /** Null if the pointer cannot get at the element. */
  async pointAt(id: number, target: string, alone = false): Promise<Point | null> {
    const point = await this.session.call('aimAt', id, alone);
    const step: Step = { kind: 'other', text: `Point at ${target}` };
    if (point) await this.send(step, () => this.session.movePointer(point));
    return point;
  }

  async click({ target }: PageElement, point: Point): Promise<void> {
    // Pointing at it is part of the click.
    this.stepsTaken.pop();
    await this.send({ kind: 'other', text: `Click ${target}` }, () => this.session.click(point));
    this.noteHiddenChange();
  }

  /** A change of style alone does not make the session replay the story by itself. */
  private noteHiddenChange(): void {
    const { effects } = this.reaction;
    this.hasHiddenChange ||= effects.length > 0 && effects.every(({ kind }) => kind === 'style');
  }
}
