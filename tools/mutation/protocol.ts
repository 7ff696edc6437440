import type { MutantCoverage } from '@stryker-mutator/api/core';

/** Run these tests, in order, up to the first failure. With none named, run all and record coverage. */
export interface Job {
  tests?: string[];
  mutant?: string;
  /** How often the mutant may be reached before it counts as an endless loop. */
  hitLimit?: number;
}

export interface TestOutcome {
  id: string;
  fileName: string;
  timeSpentMs: number;
  failure?: string;
}

export interface Reply {
  outcomes: TestOutcome[];
  coverage?: MutantCoverage;
}

export interface PageOptions {
  files: string[];
  /** A mutant in code that runs as a module loads. It must be on before the imports. */
  staticMutant?: string;
}

declare module 'vitest' {
  interface ProvidedContext {
    page: PageOptions;
  }
}

declare module 'vitest/browser' {
  interface BrowserCommands {
    /** Hands in the last reply, and waits for the next job. There is none when the page should end. */
    exchange(reply: Reply | null): Promise<Job | null>;
  }
}
