export interface Lock {
  acquire(): void;
  /** Runs the work that has waited, in order, until some of it acquires the lock again. */
  release(): void;
  /** Runs the work at once, or else when the lock is released. */
  whenFree(work: () => void): void;
}

export function createLock(): Lock {
  const waiting: (() => void)[] = [];
  let isHeld = false;
  const runWaiting = (): void => {
    while (!isHeld && waiting.length > 0) waiting.shift()?.();
  };
  return {
    acquire: () => {
      isHeld = true;
    },
    release: () => {
      isHeld = false;
      runWaiting();
    },
    whenFree: (work) => {
      waiting.push(work);
      runWaiting();
    },
  };
}
