// The errors of a check, as the commands that GitHub Actions shows beside the code.
import { locatedIn } from '../check/report/located.ts';
import type { CheckReport } from '../check/report/model.ts';
import { withoutCommands, withoutControls } from '../lib/text.ts';

/** GitHub shows no more than these for one step. */
const MOST_ANNOTATIONS = 10;

const escaped = (text: string, special: RegExp): string =>
  withoutCommands(withoutControls(text)).replace(special, encodeURIComponent);

export function annotationsFor(report: CheckReport): string[] {
  return locatedIn(report)
    .filter(({ severity }) => severity === 'error')
    .slice(0, MOST_ANNOTATIONS)
    .map(({ file, line, rule, message }) => {
      const properties = Object.entries({ file, line, title: rule })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}=${escaped(String(value), /[%\n:,]/g)}`);
      return `::error ${properties.join()}::${escaped(message, /[%\n]/g)}`;
    });
}
