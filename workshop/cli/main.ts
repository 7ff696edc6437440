#!/usr/bin/env node
import { constants } from 'node:os';
import { NoBrowserError } from '../browser/browser.ts';
import type { Outcome } from '../contract/outcome.ts';
import { messageOf } from '../lib/text.ts';
import type { CheckReport, ReviewSummary } from '../node.ts';
import { OptionError } from '../run/option-table.ts';
import { readCommandLine, type CommandLine } from './flags.ts';
import { print, printError } from './print.ts';
import { printProgress } from './progress.ts';

const EXIT = { passed: 0, findings: 1, 'nothing-checked': 2, 'could-not-run': 2 };

type Run = Extract<CommandLine, { name: 'check' | 'review' }>;

async function annotate(report: CheckReport | ReviewSummary): Promise<void> {
  if (process.env.GITHUB_ACTIONS !== 'true' || !('checks' in report)) return;
  const { annotationsFor } = await import('./annotations.ts');
  // These are the only orders that CI is meant to get, and `print` would disarm them.
  for (const line of annotationsFor(report)) process.stdout.write(`${line}\n`);
}

async function run({ name, options }: Run, signal: AbortSignal): Promise<Outcome> {
  const { check, review } = await import('../node.ts');
  const hooks = { signal, onMessage: print, onProgress: printProgress };
  const report = await (name === 'check'
    ? check({ ...options, ...hooks })
    : review({ ...options, ...hooks }));
  const { outcome } = report;
  const [index, total = 1] = options.shard?.split('/').map(Number) ?? [];
  if (total === 1) await annotate(report);

  // One shard may have nothing to do. Whether the whole run had nothing is for `merge` to say.
  if (outcome !== 'nothing-checked' || total === 1) return outcome;
  print(
    `This is only shard ${index} of ${total}, so that is no failure. Merge the shards for the outcome.`,
  );
  return 'passed';
}

/** The Node entry installs nothing, since it has no terminal to ask in. */
async function runWithBrowser(command: Run, signal: AbortSignal): Promise<Outcome> {
  try {
    return await run(command, signal);
  } catch (error) {
    if (!(error instanceof NoBrowserError)) throw error;
    const { ensureBrowser, thisInstaller } = await import('./install-browser.ts');
    await ensureBrowser(thisInstaller(signal), {
      offline: command.options.offline,
      withDeps: command.withDeps,
    });
    return run(command, signal);
  }
}

/** Each command is loaded when it is asked for, so that help and bad flags are answered at once. */
async function execute(command: CommandLine, signal: AbortSignal): Promise<Outcome> {
  switch (command.name) {
    case 'help':
      print(command.text);
      return 'passed';
    case 'check':
    case 'review':
      return runWithBrowser(command, signal);
    case 'merge': {
      const { merge } = await import('../node.ts');
      const report = await merge(command.folders, { out: command.out, signal, onMessage: print });
      await annotate(report);
      return report.outcome;
    }
  }
}

async function main(args: string[], signal: AbortSignal): Promise<number> {
  try {
    return EXIT[await execute(readCommandLine(args), signal)];
  } catch (error) {
    if (signal.aborted) {
      printError('\nInterrupted. Nothing was written.');
      return signal.reason;
    }
    printError(messageOf(error));
    if (error instanceof OptionError)
      printError(`\nFor the options, run: component-workshop ${args[0]} --help`);
    return EXIT['could-not-run'];
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]));
}
// A reader such as `head` may close the pipe. The run still ends, and clears up after itself.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
const code = await main(process.argv.slice(2), interruption.signal);
// A config file's timer, or a browser that never finished starting, would keep the process alive.
for (const stream of [process.stdout, process.stderr])
  await new Promise((flushed) => stream.write('', flushed));
process.exit(code);
