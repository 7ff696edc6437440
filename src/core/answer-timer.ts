/** How long a parent has to show a change. After that it has refused it. */
export const ANSWER_MS = 800;

/** The least that a parent gets, which covers one that answers in the next frame or two. */
export const SHORTEST_ANSWER_MS = 50;

export interface AnswerTimer {
  /** Starts the wait for the answer to a report. With `hasBacklog`, other changes wait behind it. */
  start(hasBacklog: boolean): void;
  isOverdue(): boolean;
  stop(isAnswered: boolean): void;
}

/**
 * A refusal is only the lack of an answer, so it takes a wait to know of one. A backlog waits in
 * full once. The rest of it gets twice as long as this parent has ever taken to answer.
 */
export function createAnswerTimer(onOverdue: () => void): AnswerTimer {
  let timeout: ReturnType<typeof setTimeout> | undefined;
  let startTime = 0;
  let isOverdue = false;
  let hasBacklogWaited = false;
  let shortWait = SHORTEST_ANSWER_MS;

  return {
    start: (hasBacklog) => {
      if (!hasBacklog) hasBacklogWaited = false;
      startTime = performance.now();
      isOverdue = false;
      const expire = (): void => {
        isOverdue = true;
        onOverdue();
      };
      timeout = setTimeout(expire, hasBacklogWaited ? Math.min(shortWait, ANSWER_MS) : ANSWER_MS);
    },
    isOverdue: () => isOverdue,
    stop: (isAnswered) => {
      clearTimeout(timeout);
      if (isAnswered) shortWait = Math.max(shortWait, 2 * (performance.now() - startTime));
      else hasBacklogWaited = true;
    },
  };
}
