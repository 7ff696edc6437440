// While keys are pressed, delays do not end by the clock. Their work would be put down to whichever
// input it fell in, which depends on the machine's speed.

/** Ids go up, so this parts the earlier timers from the later ones. */
let heldUpTo = 0;
const overdue = new Map<number, () => void>();

export function runUnlessHeld(id: number, run: () => void): void {
  if (id <= heldUpTo) overdue.set(id, run);
  else run();
}

export function forgetOverdue(id: number): void {
  overdue.delete(id);
}

export function holdTimers(): void {
  heldUpTo = Infinity;
}

export function runReportingErrors(run: () => void): void {
  try {
    run();
  } catch (error) {
    reportError(error);
  }
}

export function releaseTimers(afterId = 0): void {
  heldUpTo = Math.min(heldUpTo, afterId);
  for (const [id, run] of overdue) {
    if (id <= heldUpTo) continue;
    overdue.delete(id);
    runReportingErrors(run);
  }
}

/** Lets the timers that were set after one run, for as long as some work takes. */
export async function withTimersAfter(id: number, work: () => Promise<void>): Promise<void> {
  const earlier = heldUpTo;
  releaseTimers(id);
  await work();
  heldUpTo = earlier;
}
