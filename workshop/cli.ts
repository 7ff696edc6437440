#!/usr/bin/env node
import { constants } from 'node:os';
import { parseCommand, type Command } from './options.ts';
import type { Conclusion } from './run.ts';
import { messageOf } from './text.ts';

const EXIT = { passed: 0, findings: 1, 'nothing-checked': 2, 'could-not-run': 2 };

/** Each command is loaded when it is asked for, so that help and bad options are answered at once. */
async function execute(command: Command, signal: AbortSignal): Promise<Conclusion> {
  const project = process.cwd();
  switch (command.name) {
    case 'help':
      return { summary: command.text, outcome: 'passed' };
    case 'check':
      return (await import('./checks/run-checks.ts')).runChecks(project, command, signal);
    case 'review':
      return (await import('./review/review.ts')).review(project, command, signal);
    case 'merge':
      return (await import('./merge.ts')).merge(command.folders, command.out);
  }
}

async function main(signal: AbortSignal): Promise<number> {
  try {
    const { summary, outcome } = await execute(parseCommand(process.argv.slice(2)), signal);
    console.log(summary);
    return EXIT[outcome];
  } catch (error) {
    console.error(signal.aborted ? '\nInterrupted. Nothing was written.' : messageOf(error));
    return signal.aborted ? signal.reason : EXIT['could-not-run'];
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]));
}
// A reader such as `head` may close the pipe. The run still ends, and clears up after itself.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
process.exitCode = await main(interruption.signal);
