import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import type {
  DryRunResult,
  MutantRunOptions,
  MutantRunResult,
} from '@stryker-mutator/api/test-runner';
import type { TestResult, TestRunner } from '@stryker-mutator/api/test-runner';
import { readFileSync, writeFileSync } from 'node:fs';
import type { TestOutcome } from './protocol.ts';
import { ENDLESS_LOOP } from './score.ts';
import { openSession, type Session } from './session.ts';

/** The first run leaves its tests here, quickest first, for the other workers. */
const TEST_ORDER = 'test-order.json';

function toResult({ failure, ...test }: TestOutcome): TestResult {
  const named = { ...test, name: test.id };
  return failure
    ? { ...named, status: TestStatus.Failed, failureMessage: failure }
    : { ...named, status: TestStatus.Success };
}

/**
 * Stryker's own Vitest runner loads a page for each mutant and runs tests in file order.
 * This one switches mutants in an open page, and tries the likeliest killer first.
 */
class OpenPageRunner implements TestRunner {
  private readonly files: string[] = JSON.parse(process.env.MUTATION_TESTS ?? '[]');
  private session?: Session;
  private page: 'unusable' | 'fresh' | 'used' = 'unusable';
  private order?: string[];

  capabilities(): { reloadEnvironment: boolean } {
    return { reloadEnvironment: true };
  }

  private async ready(staticMutant?: string): Promise<Session> {
    this.session ??= await openSession(this.files);
    if (this.page === 'unusable' || staticMutant) {
      await this.session.load({ files: this.files, staticMutant });
      this.page = 'fresh';
    }
    return this.session;
  }

  async dryRun(): Promise<DryRunResult> {
    const { outcomes, coverage } = await (await this.ready()).run({});
    this.page = 'used';
    const quickestFirst = outcomes.toSorted((a, b) => a.timeSpentMs - b.timeSpentMs);
    writeFileSync(TEST_ORDER, JSON.stringify(quickestFirst.map(({ id }) => id)));
    return {
      status: DryRunStatus.Complete,
      tests: outcomes.map(toResult),
      mutantCoverage: coverage,
    };
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    const { activeMutant, testFilter, hitLimit, reloadEnvironment } = options;
    const mutant = activeMutant.id;
    const order: string[] = this.order ?? JSON.parse(readFileSync(TEST_ORDER, 'utf8'));
    const tests = order.filter((id) => testFilter?.includes(id) ?? true);

    const session = await this.ready(reloadEnvironment ? mutant : undefined);
    const wasFresh = this.page === 'fresh';
    const { outcomes } = await session.run({ tests, mutant, hitLimit });
    this.page = reloadEnvironment ? 'unusable' : 'used';
    const { id, failure } = outcomes.at(-1) ?? {};
    if (!id || !failure) return { status: MutantRunStatus.Survived, nrOfTests: outcomes.length };

    // An earlier mutant may have spoilt the page, so the test must pass with the mutant off.
    if (!reloadEnvironment && (await session.run({ tests: [id] })).outcomes[0]?.failure) {
      this.page = 'unusable';
      if (!wasFresh) return this.mutantRun(options);
    }
    if (failure.includes('Hit count limit')) {
      return { status: MutantRunStatus.Timeout, reason: ENDLESS_LOOP };
    }
    // Neighbouring mutants tend to fall to the same test.
    this.order = order.includes(id) ? [id, ...order.filter((other) => other !== id)] : order;
    return {
      status: MutantRunStatus.Killed,
      killedBy: [id],
      failureMessage: failure,
      nrOfTests: outcomes.length,
    };
  }

  async dispose(): Promise<void> {
    await this.session?.close();
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, 'open-page', OpenPageRunner),
];
