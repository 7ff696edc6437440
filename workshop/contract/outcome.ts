/** The command exits with 0, 1 and 2 for these. A run that looked at nothing has not passed. */
export type Outcome = 'passed' | 'findings' | 'nothing-checked';
