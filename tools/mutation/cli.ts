import { Stryker } from '@stryker-mutator/core';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { codeFolders, testsOf } from './folders.ts';
import { score, type Score } from './score.ts';
import { installBrowserIfMissing } from '../testing/install-browser.ts';

await installBrowserIfMissing();

const TARGET_PERCENT = 90;
const reportOf = (folder: string): string => `reports/mutation/${folder}.json`;

async function mutate(folder: string): Promise<void> {
  process.env.MUTATION_TESTS = JSON.stringify(testsOf(folder));
  await new Stryker({
    testRunner: 'open-page',
    plugins: ['./tools/mutation/runner.ts'],
    testRunnerNodeArgs: ['--import', 'tsx'],
    checkerNodeArgs: ['--import', 'tsx'],
    mutate: [`src/${folder}/**/*.{ts,tsx}`, '!**/*.test*'],
    ignorePatterns: ['/bench', '/review', '/storybook-static', '/dist', '/coverage'],
    incremental: true,
    incrementalFile: reportOf(folder),
    reporters: ['progress-append-only', 'html'],
    htmlReporter: { fileName: `reports/mutation/${folder}.html` },
    // One more than the cores, as a failing test spends a second waiting.
    concurrency: availableParallelism() + 1,
    // Stryker times the tests with one worker, and all of them at once are several times slower.
    timeoutFactor: 5,
    timeoutMS: 30_000,
    warnings: {
      slow: false,
      unknownOptions: true,
      preprocessorErrors: true,
      unserializableOptions: true,
    },
  }).runMutationTest();
}

function tally(folders: string[]): Score {
  return score(folders.map((folder) => JSON.parse(readFileSync(reportOf(folder), 'utf8'))));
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

const scores = Object.fromEntries(folders.map((folder) => [folder, tally([folder])]));
console.table({ ...scores, total: tally(folders) });
process.exitCode = Object.values(scores).every(({ percent }) => percent >= TARGET_PERCENT) ? 0 : 1;
