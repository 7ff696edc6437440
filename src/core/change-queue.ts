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
  onSettled?(value: Value): void;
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
}

export interface ChangeQueue<Value> {
  /** With `afterRender`, the action waits for a render, which has what else this tick changed. */
  add(action: Action<Value>, afterRender: boolean): void;
  didRender(rendered: Rendered<Value>): void;
  stop(): void;
}

/**
 * Reports changes to the owner of a value, each once the one before is shown or refused. Built on
 * a value that is about to change, a report would lose that change. Built on a change that is not
 * shown yet, it would bring back one that was refused.
 */
export function createChangeQueue<Value>(render: (turn: number) => void): ChangeQueue<Value> {
  const waiting: { action: Action<Value>; turn: number }[] = [];
  let reported: Report<Value> | undefined;
  let rendered: Rendered<Value> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOverdue = false;
  let lastTurn = 0;

  const finish = (actions: Action<Value>[], value: Value): void => {
    for (const { onSettled } of actions) onSettled?.(value);
  };

  const settle = (): void => {
    if (!reported || !rendered) return;
    const { actions } = reported;
    const { value, isAnswering, isControlled } = rendered;
    const isShown = reported.isShown(value);
    // The component's own state is never refused, however long it takes to render.
    if (!isShown && (!isOverdue || isAnswering || !isControlled)) return;
    clearTimeout(timer);
    reported = undefined;
    finish(actions, value);
  };

  const run = (actions: Action<Value>[], { value, report }: Rendered<Value>): void => {
    let last: Proposal<Value> | undefined;
    for (const action of actions) last = action.run(last?.next ?? value) ?? last;
    if (!last) return finish(actions, value);

    const { next, isShown } = last;
    reported = { actions, isShown: (now) => now === next || (now !== value && isShown(now)) };
    isOverdue = false;
    timer = setTimeout(() => {
      isOverdue = true;
      advance();
    }, ANSWER_MS);
    report(next);
  };

  const advance = (): void => {
    settle();
    while (rendered && !reported) {
      const { turn, isControlled } = rendered;
      const notReady = waiting.findIndex((each) => each.turn > turn);
      const ready = notReady < 0 ? waiting.length : notReady;
      if (ready === 0) return;
      const count = isControlled && ready <= MOST_SINGLE_REPORTS ? 1 : ready;
      run(
        waiting.splice(0, count).map(({ action }) => action),
        rendered,
      );
    }
  };

  return {
    add: (action, afterRender) => {
      waiting.push({ action, turn: afterRender ? ++lastTurn : 0 });
      if (afterRender) render(lastTurn);
      else advance();
    },
    didRender: (now) => {
      rendered = now;
      // Callbacks run outside React's commit, as they do for a click.
      queueMicrotask(advance);
    },
    stop: () => {
      rendered = undefined;
      clearTimeout(timer);
    },
  };
}
