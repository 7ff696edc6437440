import { createAnswerTimer } from './answer-timer.ts';

/** A longer backlog is reported as one change, so that a slow parent catches up. */
const MOST_SINGLE_REPORTS = 8;

export interface Proposal<Value> {
  next: Value;
  /** Whether a value has taken the change. A parent may give back more than `next`, or a copy. */
  isShown(value: Value): boolean;
}

export interface Action<Value> {
  /** Makes the change from the value as it is at the action's turn, or nothing if it cannot. */
  run?(value: Value): Proposal<Value> | undefined;
  /** Called once the change is shown or refused, or if there was none to make. */
  onSettled?(value: Value): void;
}

/** The owner of the value, as of the latest render. */
export interface Owner<Value> {
  value: Value;
  /** The component's own state is never refused, however long it takes to render. */
  isParent: boolean;
  /** The parent may still be rendering its answer, in a transition. */
  isAnswering: boolean;
  report(next: Value): void;
}

export interface ChangeQueue<Value> {
  add(action: Action<Value>): void;
  /** Settles and reports all that it can. Never call it while React renders or commits. */
  advance(): void;
  /** With no owner, as after an unmount, nothing more is reported. */
  setOwner(owner: Owner<Value> | undefined): void;
}

/**
 * Reports changes to the owner of a value, each once the one before is shown or refused. Built on
 * a value that is about to change, a report would lose that change. Built on a change that is not
 * shown yet, it would bring back one that was refused.
 */
export function createChangeQueue<Value>(): ChangeQueue<Value> {
  const waiting: Action<Value>[] = [];
  const timer = createAnswerTimer(advance);
  let owner: Owner<Value> | undefined;
  let reported: { actions: Action<Value>[]; before: Value; proposal: Proposal<Value> } | undefined;

  function settleReported({ value, isParent, isAnswering }: Owner<Value>): void {
    if (!reported) return;
    const { actions, before, proposal } = reported;
    const isShown = value === proposal.next || (value !== before && proposal.isShown(value));
    const isRefused = isParent && !isAnswering && timer.isOverdue();
    if (!isShown && !isRefused) return;
    timer.stop(isShown);
    reported = undefined;
    for (const action of actions) action.onSettled?.(value);
  }

  function reportNext(to: Owner<Value>): void {
    const isSingle = to.isParent && waiting.length <= MOST_SINGLE_REPORTS;
    const actions = waiting.splice(0, isSingle ? 1 : waiting.length);
    let proposal: Proposal<Value> | undefined;
    for (const action of actions) proposal = action.run?.(proposal?.next ?? to.value) ?? proposal;
    if (!proposal) return actions.forEach((action) => action.onSettled?.(to.value));

    reported = { actions, before: to.value, proposal };
    // However short the wait, the parent gets a render in which to answer.
    owner = { ...to, isAnswering: true };
    timer.start(waiting.some((action) => action.run));
    to.report(proposal.next);
  }

  function advance(): void {
    if (owner) settleReported(owner);
    while (owner && !reported && waiting.length > 0) reportNext(owner);
  }

  return {
    add: (action) => void waiting.push(action),
    advance,
    setOwner: (next) => {
      owner = next;
      if (!owner) timer.stop(false);
    },
  };
}
