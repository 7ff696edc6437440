// A held timer waits to be released. If it ran during a later input, what it does would be taken
// for that input's effect, on a slow machine and not on a quick one.

/** Timer ids go up. Those up to this one are held. */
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

/** Releases the timers that were set after the one with this id, until the work ends. */
export async function withTimersAfter(id: number, work: () => Promise<void>): Promise<void> {
  const earlier = heldUpTo;
  releaseTimers(id);
  await work();
  heldUpTo = earlier;
}
