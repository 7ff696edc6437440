import type { MutantCoverage } from '@stryker-mutator/api/core';
import { describe, inject, test, TestRunner } from 'vitest';
import type { OnTestFinishedHandler, RunnerTask, RunnerTestCase, TestContext } from 'vitest';
import { commands, server } from 'vitest/browser';
import type { StoriesModule } from '../testing/story.ts';
import { testStories } from '../testing/test-stories.ts';
import type { Job, TestOutcome, Reply } from './protocol.ts';

// Collects the tests once, then runs them on demand for as long as Stryker has mutants.

/** The switchboard that Stryker's instrumented code reads and writes. */
const stryker: {
  activeMutant?: string;
  currentTestId?: string;
  hitCount?: number;
  mutantCoverage?: MutantCoverage;
} = { activeMutant: inject('page').staticMutant };
Object.assign(globalThis, { __stryker__: stryker });

// Stryker's own limit is a number of hits, which hot code takes minutes to reach.
const ENDLESS_MS = 12_000;
let limit = { hits: Infinity, until: Infinity };
Object.defineProperty(stryker, 'hitLimit', {
  get: () => ((stryker.hitCount ?? 0) % 1024 === 0 && Date.now() > limit.until ? 0 : limit.hits),
});

// Without this, a failing `expect.element` waits out its test's whole minute. Stryker gives up
// before that, and the kill is lost.
server.config.browser.providerOptions.actionTimeout = 5000;

const modules = import.meta.glob<StoriesModule>('/{src,stories}/**/*.{stories,test}.{ts,tsx}');
let failureOnLoad: TestOutcome | undefined;

for (const fileName of inject('page').files) {
  // Skipped by Vitest's own run, because the loop below runs them.
  describe.skip(fileName, async () => {
    try {
      const module = await modules[`/${fileName}`]?.();
      if (module && fileName.includes('.stories.')) testStories(module);
    } catch (error) {
      failureOnLoad ??= { id: fileName, fileName, timeSpentMs: 0, failure: String(error) };
    }
  });
}

function testsIn(task: RunnerTask): RunnerTestCase[] {
  return task.type === 'test' ? [task] : task.tasks.flatMap(testsIn);
}

/** The first error of a test, of its clean-up, or of the page while it ran. */
async function firstFailure(task: RunnerTestCase, host: TestContext): Promise<string | undefined> {
  const errors: unknown[] = [];
  window.onerror = (message) => void errors.push(message);
  window.onunhandledrejection = ({ reason }) => void errors.push(reason);
  const attempt = async (step: () => unknown): Promise<void> => {
    try {
      await step();
    } catch (error) {
      errors.push(error);
    }
  };

  await attempt(TestRunner.getTestFn(task));
  // onTestFinished registers with the test that Vitest is running, which is the host.
  const { onFinished = [] }: RunnerTestCase & { onFinished?: OnTestFinishedHandler[] } = host.task;
  for (const cleanUp of onFinished.splice(0).reverse()) await attempt(() => cleanUp(host));
  return errors.length > 0 ? String(errors[0]).slice(0, 300) : undefined;
}

async function run(
  job: Job,
  tests: Map<string, RunnerTestCase>,
  host: TestContext,
): Promise<Reply> {
  if (failureOnLoad) return { outcomes: [failureOnLoad] };
  Object.assign(stryker, { activeMutant: job.mutant, hitCount: 0 });
  const outcomes: TestOutcome[] = [];
  for (const id of job.tests ?? tests.keys()) {
    const task = tests.get(id);
    // A mutant that changes a table of cases can change the names of tests.
    if (!task) continue;
    stryker.currentTestId = id;
    limit = { hits: job.hitLimit ?? Infinity, until: Date.now() + ENDLESS_MS };
    const start = performance.now();
    const failure = await firstFailure(task, host);
    const fileName = id.slice(0, id.indexOf(' '));
    outcomes.push({ id, fileName, failure, timeSpentMs: performance.now() - start });
    if (failure) break;
  }
  return { outcomes, coverage: job.tests ? undefined : stryker.mutantCoverage };
}

test('runs tests for Stryker', { timeout: 0 }, async (host) => {
  const tests = new Map<string, RunnerTestCase>();
  for (const task of testsIn(host.task.file).filter((each) => each !== host.task)) {
    let id = task.fullTestName;
    while (tests.has(id)) id += ' again';
    tests.set(id, task);
  }
  let job = await commands.exchange(null);
  while (job) job = await commands.exchange(await run(job, tests, host));
});
