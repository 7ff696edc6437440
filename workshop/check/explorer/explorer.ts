// Rules ask what an input does at the end of a path. Two that ask the same get one answer.
import type { Reaction } from '../../page/reaction.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { keyOfPath, type Input, type Path, type Target } from '../../session/input.ts';
import type { Api } from '../../session/session-tab.ts';
import type { Session } from '../../session/session.ts';
import type { Way } from '../../session/trail.ts';
import { PageSnapshot } from './page-snapshot.ts';
import type { Position, Step } from './step.ts';

/** What a snapshot cannot answer. None of these changes the page. */
type Questions = Pick<
  Api,
  | 'areReordered'
  | 'byNearness'
  | 'floatingPanel'
  | 'hasCrossedPage'
  | 'isBeside'
  | 'isCoveredBy'
  | 'isPlainText'
  | 'lastClicked'
  | 'pointerHosts'
  | 'styleHashes'
  | 'visibleText'
  | 'wholeDrawing'
>;

/** All that the explorer needs of a browser. The answers are plain data, so they can be recorded. */
export type Driver = Pick<Session, 'call'> & {
  trail: Pick<Session['trail'], 'goTo' | 'react'>;
};

export class Explorer {
  private root?: Position;
  private readonly steps = new Map<string, Step | null>();
  private readonly answers = new Map<string, unknown>();
  private untaken: Step[] = [];

  constructor(private readonly driver: Driver) {}

  /** The end of the play. */
  async start(): Promise<Position> {
    if (this.root) return this.root;
    const reaction = await this.driver.trail.react([]);
    if (!reaction) throw new Error('The page could not be read.');
    const { focus, signature, markup, shown, page } = reaction;
    return (this.root = {
      path: [],
      page: new PageSnapshot(page),
      focus,
      signature,
      markup,
      shown,
    });
  }

  /** Null if the pointer cannot get at the input's element. */
  async step(from: Position, input: Input): Promise<Step | null> {
    const path = [...from.path, input];
    const known = this.steps.get(keyOfPath(path));
    if (known !== undefined) return known;
    return this.remember(from, input, await this.driver.trail.react(path));
  }

  private remember(from: Position, input: Input, reaction: Reaction | null): Step | null {
    const path = [...from.path, input];
    const step = reaction && {
      ...reaction,
      path,
      from,
      input,
      page: from.page.next(reaction.page),
    };
    this.steps.set(keyOfPath(path), step);
    if (step) this.untaken.push(step);
    return step;
  }

  private async surely(from: Position, input: Input): Promise<Step> {
    const step = await this.step(from, input);
    if (!step) throw new Error(`The input "${input.kind}" could not be sent.`);
    return step;
  }

  press(from: Position, key: string): Promise<Step> {
    return this.surely(from, { kind: 'press', key });
  }

  startFrom(from: Position, side: 'before' | 'after'): Promise<Step> {
    return this.surely(from, { kind: 'start', side });
  }

  leave(from: Position): Promise<Step> {
    return this.surely(from, { kind: 'leave' });
  }

  /** The page may pass that focus on, or refuse it. */
  sendFocus(from: Position, { id, target }: Target): Promise<Step> {
    return this.surely(from, { kind: 'focus', id, target });
  }

  /** Null if focus is then neither on the element nor inside it. */
  async focus(from: Position, element: PageElement): Promise<Position | null> {
    if (from.page.focused?.id === element.id) return from;
    const step = await this.sendFocus(from, element);
    return step.page.contains(element, step.page.focused) ? step : null;
  }

  point(from: Position, { id, target }: Target, isAlone = false): Promise<Step | null> {
    return this.step(from, { kind: 'point', id, target, isAlone });
  }

  /** Pointing comes first, so that what hovering does is not put down to the click. */
  async click(from: Position, element: Target, isAlone = false): Promise<Step | null> {
    const { id, target } = element;
    const pointed = await this.point(from, element, isAlone);
    return pointed && this.step(pointed, { kind: 'click', id, target, isAlone });
  }

  async follow(path: Path): Promise<Position | null> {
    let position: Position | null = await this.start();
    for (const input of path) position &&= await this.step(position, input);
    return position;
  }

  /** The position of a state that has been entered, or the end of the play. */
  async at(state?: { path: Path }): Promise<Position> {
    const position = await this.follow(state?.path ?? []);
    if (!position) throw new Error('The state could not be reached.');
    return position;
  }

  async ask<Name extends keyof Questions>(
    { path }: Position,
    name: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    const key = JSON.stringify([keyOfPath(path), name, args]);
    if (!this.answers.has(key)) {
      await this.show(path);
      this.answers.set(key, await this.driver.call(name, ...args));
    }
    return this.answers.get(key) as Awaited<ReturnType<Api[Name]>>;
  }

  /** Takes each step of a path again, with no shortcut, and answers from those from now on. */
  async repeat(path: Path, way: 'replay' | 'reload'): Promise<void> {
    let position: Position | null = await this.start();
    await this.driver.trail.goTo([], way);
    for (const [at, input] of path.entries()) {
      if (!position) return;
      const reaction = await this.driver.trail.react(path.slice(0, at + 1), at === path.length - 1);
      position = this.remember(position, input, reaction);
    }
  }

  /** Puts the page itself at the end of a path, for a picture or a measure. */
  show(path: Path, way: Way = 'exact'): Promise<void> {
    return this.driver.trail.goTo(path, way);
  }

  /** The steps that have been taken since this was last asked. */
  takeSteps(): Step[] {
    const { untaken } = this;
    this.untaken = [];
    return untaken;
  }
}
