import { Stryker } from '@stryker-mutator/core';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { codeFolders, testsOf } from './folders.ts';

const TARGET_PERCENT = 90;
const reportOf = (folder: string): string => `reports/mutation/${folder}.json`;

async function runStryker(folder: string, tests: ReturnType<typeof testsOf>): Promise<void> {
  process.env.MUTATION_TESTS = JSON.stringify(tests);
  await new Stryker({
    testRunner: 'vitest',
    vitest: { configFile: 'workshop/mutation/vitest.config.ts', related: false },
    mutate: [`src/${folder}/**/*.{ts,tsx}`, '!**/*.test*'],
    ignorePatterns: ['/bench', '/review', '/storybook-static', '/dist', '/coverage'],
    incremental: true,
    incrementalFile: reportOf(folder),
    reporters: ['progress-append-only', 'html'],
    htmlReporter: { fileName: `reports/mutation/${folder}.html` },
    concurrency: availableParallelism(),
    // A timeout counts as a kill, so the allowance is generous.
    timeoutMS: 30_000,
    dryRunTimeoutMinutes: 15,
  }).runMutationTest();
}

async function mutate(folder: string): Promise<void> {
  const tests = testsOf(folder);
  // A mutant costs far less in Node, so a first run lets the unit tests kill what they can.
  const hasUnitTests = readdirSync(`src/${folder}`, { recursive: true, encoding: 'utf8' }).some(
    (path) => path.endsWith('.test.ts'),
  );
  if (hasUnitTests && !existsSync(reportOf(folder)))
    await runStryker(folder, { ...tests, browser: [] });
  await runStryker(folder, tests);
}

function tally(folders: string[]): {
  killed: number;
  timeouts: number;
  all: number;
  percent: number;
} {
  const statuses = folders.flatMap((folder) => {
    const report: { files: Record<string, { mutants: { status: string }[] }> } = JSON.parse(
      readFileSync(reportOf(folder), 'utf8'),
    );
    return Object.values(report.files).flatMap(({ mutants }) =>
      mutants.map(({ status }) => status),
    );
  });
  const count = (status: string): number => statuses.filter((each) => each === status).length;
  const [killed, timeouts, all] = [count('Killed'), count('Timeout'), statuses.length];
  return { killed, timeouts, all, percent: Math.floor((1000 * (killed + timeouts)) / all) / 10 };
}

const known = codeFolders();
const asked = process.argv.slice(2);
const unknown = asked.find((folder) => !known.includes(folder));
if (unknown) {
  console.error(`src has no folder "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const folders = asked.length > 0 ? asked : known;
for (const folder of folders) await mutate(folder);

const total = tally(folders);
console.table({ ...Object.fromEntries(folders.map((folder) => [folder, tally([folder])])), total });
process.exitCode = total.percent >= TARGET_PERCENT ? 0 : 1;
