/** How long a parent has to show a change. After that it has refused it. */
export const ANSWER_MS = 800;

/** A longer backlog is reported as one change, so that a slow parent catches up. */
const MOST_SINGLE_REPORTS = 8;

export interface Proposal<Value> {
  next: Value;
  /** Whether a value has taken the change. A parent may give back more than `next`, or a copy. */
  isShown(value: Value): boolean;
}

export interface Action<Value> {
  /** Makes the change from the value as it is at the action's turn, or nothing if it cannot. */
  run(value: Value): Proposal<Value> | undefined;
  /** Called once the change is shown or refused, or if there was none to make. */
  onSettled?(isRefused: boolean): void;
}

/** What the latest render had. */
export interface Rendered<Value> {
  value: Value;
  /** The last number given to `render` that this render has seen. */
  turn: number;
  isControlled: boolean;
  /** The parent may still be rendering its answer, in a transition. */
  isAnswering: boolean;
  report(next: Value): void;
}

interface Report<Value> {
  actions: Action<Value>[];
  isShown(value: Value): boolean;
  timer: ReturnType<typeof setTimeout>;
  isOverdue?: boolean;
}

/**
 * Reports changes to the owner of a value, each once the one before is shown or refused. Built on
 * a value that is about to change, a report would lose that change. Built on a change that is not
 * shown yet, it would bring back one that was refused.
 */
export class ChangeQueue<Value> {
  private waiting: { action: Action<Value>; turn: number }[] = [];
  private reported: Report<Value> | undefined;
  private rendered: Rendered<Value> | undefined;
  private turn = 0;

  constructor(private readonly render: (turn: number) => void) {}

  /** With `afterRender`, the action waits for a render, which has what else this tick changed. */
  add(action: Action<Value>, afterRender: boolean): void {
    this.waiting.push({ action, turn: afterRender ? ++this.turn : 0 });
    if (afterRender) this.render(this.turn);
  }

  didRender(rendered: Rendered<Value>): void {
    this.rendered = rendered;
    // Callbacks run outside React's commit, as they do for a click.
    if (this.reported || this.waiting.length > 0) queueMicrotask(() => this.advance());
  }

  stop(): void {
    this.rendered = undefined;
    clearTimeout(this.reported?.timer);
  }

  advance(): void {
    this.settle();
    while (this.rendered && !this.reported) {
      const { turn, isControlled } = this.rendered;
      const notReady = this.waiting.findIndex((each) => each.turn > turn);
      const ready = notReady < 0 ? this.waiting.length : notReady;
      if (ready === 0) return;
      const count = isControlled && ready <= MOST_SINGLE_REPORTS ? 1 : ready;
      const actions = this.waiting.splice(0, count).map(({ action }) => action);
      this.report(actions, this.rendered);
    }
  }

  private settle(): void {
    const { reported, rendered } = this;
    if (!reported || !rendered) return;
    const isShown = reported.isShown(rendered.value);
    if (!isShown && (!reported.isOverdue || rendered.isAnswering)) return;
    clearTimeout(reported.timer);
    this.reported = undefined;
    for (const action of reported.actions) action.onSettled?.(!isShown);
  }

  private report(actions: Action<Value>[], { value, isControlled, report }: Rendered<Value>): void {
    let last: Proposal<Value> | undefined;
    for (const action of actions) last = action.run(last?.next ?? value) ?? last;
    if (!last) return actions.forEach((action) => action.onSettled?.(false));

    const { next, isShown } = last;
    const reported: Report<Value> = {
      actions,
      isShown: (now) => now === next || (now !== value && isShown(now)),
      timer: setTimeout(() => {
        // The component's own state is never refused, however long it takes to render.
        reported.isOverdue = isControlled || this.rendered?.isControlled;
        this.advance();
      }, ANSWER_MS),
    };
    this.reported = reported;
    report(next);
  }
}
