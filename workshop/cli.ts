#!/usr/bin/env node
import { constants } from 'node:os';
import { parseCommand, type Command } from './options.ts';
import { print, printError } from './print.ts';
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
      return (await import('./merge.ts')).merge(command.folders, command.out, signal);
  }
}

async function main(signal: AbortSignal): Promise<number> {
  try {
    const { summary, outcome } = await execute(parseCommand(process.argv.slice(2)), signal);
    print(summary);
    return EXIT[outcome];
  } catch (error) {
    printError(signal.aborted ? '\nInterrupted. Nothing was written.' : messageOf(error));
    return signal.aborted ? signal.reason : EXIT['could-not-run'];
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]));
}
// A reader such as `head` may close the pipe. The run still ends, and clears up after itself.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
const code = await main(interruption.signal);
// A config file's timer, or a browser that never finished starting, would keep the process alive.
for (const stream of [process.stdout, process.stderr])
  await new Promise((flushed) => stream.write('', flushed));
process.exit(code);
