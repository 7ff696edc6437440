import { createReportLog, type Redo, type Report } from './report-log.ts';

/** How long later changes wait for a parent that has given no promise. A later answer counts too. */
export const WAIT_MS = 800;

/** The wait after a promise has settled, and within a backlog that has waited in full once. */
export const SHORT_WAIT_MS = 200;

/** A longer backlog is reported as one change, so that a slow parent catches up. */
const MOST_SINGLE_REPORTS = 8;

export interface Proposal<Value> {
  next: Value;
  /** Whether a value has taken the change. A parent may give back more than `next`, or less. */
  isShown(value: Value): boolean;
  /** What a handler returned when it was told of the change itself. */
  reply?: unknown;
}

export interface Action<Value> {
  /** Makes the change from the value as it is at the action's turn, or nothing if it cannot. */
  run?(value: Value): Proposal<Value> | undefined;
  /** Tells no one, unlike `run`. */
  redo?: Redo<Value>;
  /** Called when the wait for the change ends, and again if it shows after that. */
  onSettled?(value: Value, isAnswered: boolean): void;
}

/** The owner of the value, as of the latest render. */
export interface Owner<Value> {
  value: Value;
  /** The component's own state is always waited for, however long it takes to render. */
  isParent: boolean;
  /** The parent may still be rendering its answer, in a transition. */
  isAnswering: boolean;
  /** Returns what the handler does. */
  report(next: Value): unknown;
}

export interface ChangeQueue<Value> {
  add(action: Action<Value>): void;
  /** Settles and reports all that it can. Never call it while React renders or commits. */
  advance(): void;
  /** With no owner, as after an unmount, nothing more is reported. */
  setOwner(owner: Owner<Value> | undefined): void;
}

interface Wait<Value> {
  report: Report<Value>;
  isShown: Proposal<Value>['isShown'];
  onSettled: NonNullable<Action<Value>['onSettled']>;
  timeout?: ReturnType<typeof setTimeout>;
  isOver?: boolean;
}

function isPromise(reply: unknown): reply is PromiseLike<unknown> {
  return typeof Object(reply).then === 'function';
}

/**
 * Reports changes to the owner of a value, one at a time, each made from the value that the owner
 * last showed. Made from a change that is not shown yet, it would bring back one that was refused.
 */
export function createChangeQueue<Value extends object>(
  isSame: (one: Value, other: Value) => boolean,
): ChangeQueue<Value> {
  const waiting: Action<Value>[] = [];
  const log = createReportLog(isSame);
  let owner: Owner<Value> | undefined;
  let wait: Wait<Value> | undefined;
  let hasBacklogWaited = false;

  function endAfter(started: Wait<Value>, ms: number): void {
    if (wait !== started) return;
    started.timeout = setTimeout(() => {
      started.isOver = true;
      advance();
    }, ms);
  }

  function send(to: Owner<Value>, started: Wait<Value>, replies: unknown[]): void {
    wait = started;
    log.add(started.report);
    // However short the wait, the parent gets a render in which to answer.
    owner = { ...to, isAnswering: true };
    hasBacklogWaited &&= waiting.some((action) => action.run);
    endAfter(started, hasBacklogWaited ? SHORT_WAIT_MS : WAIT_MS);

    const promises = [...replies, to.report(started.report.next)].filter(isPromise);
    if (!to.isParent || promises.length === 0) return;
    clearTimeout(started.timeout);
    Promise.all(promises).then(
      () => endAfter(started, SHORT_WAIT_MS),
      (error: unknown) => {
        // Once the change is shown a rejection refuses nothing, and is the app's own error.
        if (wait !== started) throw error;
        endAfter(started, SHORT_WAIT_MS);
      },
    );
  }

  function reportNext(to: Owner<Value>): void {
    const isSingle = to.isParent && waiting.length <= MOST_SINGLE_REPORTS;
    const actions = waiting.splice(0, isSingle ? 1 : waiting.length);
    const redo: Redo<Value> = (value) =>
      actions.reduce((now, action) => action.redo?.(now) ?? now, value);
    const onSettled: Wait<Value>['onSettled'] = (value, isAnswered) => {
      for (const action of actions) action.onSettled?.(value, isAnswered);
    };
    const replies: unknown[] = [];
    let last: Proposal<Value> | undefined;
    for (const action of actions) {
      const proposal = action.run?.(last?.next ?? to.value);
      replies.push(proposal?.reply);
      last = proposal ?? last;
    }
    if (!last) {
      log.addFollowUp(redo);
      return onSettled(to.value, true);
    }
    const onLate = (value: Value): void => onSettled(value, true);
    const report = { before: to.value, next: last.next, redo, onLate };
    send(to, { report, isShown: last.isShown, onSettled }, replies);
  }

  function reportRepair(to: Owner<Value>, next: Value): void {
    const nothing = (): void => {};
    const report = { before: next, next, redo: (value: Value) => value, onLate: nothing };
    send(to, { report, isShown: () => true, onSettled: nothing }, []);
  }

  function settle({ value, isParent, isAnswering }: Owner<Value>): void {
    const seen = log.see(value);
    if (typeof seen === 'object' && seen !== wait?.report) seen.onLate(value);
    if (!wait) return;
    const { report, isShown, onSettled, timeout, isOver } = wait;
    const isAnswered = seen === report || (seen === 'edited' && isShown(value));
    if (!isAnswered && !(isOver && isParent && !isAnswering)) return;
    if (isAnswered) log.forget(report);
    else hasBacklogWaited = true;
    clearTimeout(timeout);
    wait = undefined;
    onSettled(value, isAnswered);
  }

  function advance(): void {
    if (owner) settle(owner);
    while (owner && !wait) {
      const repair = log.repair();
      if (repair) reportRepair(owner, repair);
      else if (waiting.length > 0) reportNext(owner);
      else return;
    }
  }

  return {
    add: (action) => void waiting.push(action),
    advance,
    setOwner: (next) => {
      owner = next;
      if (!owner) clearTimeout(wait?.timeout);
    },
  };
}
