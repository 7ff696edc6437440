import { spawnSync } from 'node:child_process';
import { NameError, scaffold } from './scaffold.ts';

try {
  const paths = await scaffold(process.cwd(), process.argv.slice(2));
  console.log(`Wrote:\n${paths.map((path) => `  ${path}\n`).join('')}`);

  console.log('Running its stories, to record their accessibility trees and list its keys.');
  const tests = [...paths.filter((path) => path.includes('.stories.')), 'stories/catalogue'];
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...tests, '--update'];
  process.exitCode = spawnSync(process.execPath, vitest, { stdio: 'inherit' }).status ?? 1;
} catch (error) {
  if (!(error instanceof NameError)) throw error;
  console.error(`${error.message}\nNothing was written.`);
  process.exitCode = 1;
}
