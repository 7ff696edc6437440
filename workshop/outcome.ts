/** The command exits with 0, 1 and 2 for these. A run that looked at nothing has not passed. */
export type Outcome = 'passed' | 'findings' | 'nothing-checked';

export interface Conclusion<Report extends { outcome: Outcome }> {
  /** What the JSON file holds. */
  report: Report;
  /** For a terminal. */
  summary: string;
}

export const secondsSince = (startedAt: number): number =>
  Math.round((performance.now() - startedAt) / 1000);
