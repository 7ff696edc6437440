/**
 * How a trial ended, for the trials that depend on it. The audit has written a failure and what is
 * untestable to the ledger already, and writes the other two when the whole trial has ended.
 */
export type Attempt = 'passed' | 'inapplicable' | 'failed' | 'untestable';

/** Nothing went wrong, so the next key can be tried. */
export const holds = (attempt: Attempt): boolean =>
  attempt === 'passed' || attempt === 'inapplicable';
