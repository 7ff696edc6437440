import { constants } from 'node:os';
import { pathToFileURL } from 'node:url';
import { DIFFERENCES, count, differs, type Review } from './model.ts';
import { USAGE, parseOptions } from './options.ts';
import { review } from './review.ts';

const EXIT = { fine: 0, findings: 1, couldNotRun: 2 };

function report({ base, pictures, failures }: Review): string {
  const tally = [...DIFFERENCES, 'unchanged'].map(
    (status) => `${pictures.filter((picture) => picture.status === status).length} ${status}`,
  );
  return [
    ...failures.map(({ storyId, error }) => `\nFAILED ${storyId}\n${error.replace(/^/gm, '  ')}`),
    `\n${count(pictures.length, 'picture')} in ${Math.round(process.uptime())} s.`,
    ...(base ? [`Compared with ${base.ref}: ${tally.join(', ')}.`] : []),
    ...(failures.length > 0 ? [`${count(failures.length, 'story', 'stories')} failed.`] : []),
    `Open ${pathToFileURL('review/index.html')}`,
  ].join('\n');
}

async function main(signal: AbortSignal): Promise<number> {
  try {
    const options = parseOptions(process.argv.slice(2));
    if (options === 'help') {
      console.log(USAGE);
      return EXIT.fine;
    }
    const result = await review(process.cwd(), options, signal);
    console.log(report(result));
    const changed = options.base?.failOnChange && result.pictures.some(differs);
    return changed || result.failures.length > 0 ? EXIT.findings : EXIT.fine;
  } catch (error) {
    if (signal.aborted) {
      console.error('\nInterrupted. No review was written.');
      return signal.reason;
    }
    console.error(error instanceof Error ? error.message : error);
    return EXIT.couldNotRun;
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]));
}
process.exitCode = await main(interruption.signal);
