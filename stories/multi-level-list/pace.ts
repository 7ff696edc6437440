import { startTransition, type RefObject } from 'react';
import { vi } from 'vitest';
import { WAIT_MS } from '../../src/core/change-queue.ts';
import { allRendered } from './mount-tree.tsx';

export const SPEEDS = [
  'at once',
  'in a transition',
  'late',
  'after the wait',
  'after the wait, with a promise',
] as const;

interface Pace {
  /** Runs a parent's work, now or later, and gives what its handler returns. */
  answer(work: () => void): unknown;
  answerNext(): void;
  /** Until the parent has answered all that it will, and the tree has stopped waiting. */
  catchUp(): Promise<void>;
}

/** How soon a parent answers, under a stopped clock. `parent` changes with each of its renders. */
export function paceOf(speed: (typeof SPEEDS)[number], parent: RefObject<unknown>): Pace {
  const held: (() => void)[] = [];
  const answers: Record<typeof speed, Pace['answer']> = {
    'at once': (work) => work(),
    'in a transition': startTransition,
    late: (work) => held.push(work),
    'after the wait': (work) => held.push(work),
    'after the wait, with a promise': (work) =>
      new Promise<void>((resolve) => held.push(() => resolve(work()))),
  };
  const isSlow = speed.startsWith('after the wait');
  const answerNext = (): void => {
    const work = held.shift();
    if (work && isSlow) vi.advanceTimersByTime(WAIT_MS);
    work?.();
  };

  return {
    answer: answers[speed],
    answerNext,
    catchUp: async () => {
      for (let isBusy = true; isBusy;) {
        const before = parent.current;
        await allRendered();
        const hasTimer = vi.getTimerCount() > 0;
        isBusy = before !== parent.current || hasTimer || held.length > 0;
        if (held.length > 0 && !(isSlow && hasTimer)) answerNext();
        else if (before === parent.current) vi.advanceTimersToNextTimer();
      }
    },
  };
}
