import type { LogEntry } from '../page/activity.ts';
import { shortened } from '../storybook/session.ts';
import { orHolds, type Attempt, type Check, type CheckContext } from './check.ts';
import { gistOf } from './gist.ts';

/** Reports each message once for a story, unless it comes again as an error after being a note. */
export async function checkLog(
  { session, play, earlier, fails }: CheckContext,
  log: LogEntry[],
  when: 'before-input' | 'after-input',
): Promise<Attempt[]> {
  const playError = play.status === 'passed' ? undefined : play.error.split('\n')[0];
  const faults: Attempt[] = [];
  for (const entry of log) {
    const text = shortened(entry.text);
    // Storybook logs a failed play too.
    if (playError && text.includes(playError)) continue;
    const isUncaught = entry.level === 'uncaught';
    const isIgnored = isUncaught && play.facts.ignoresUnhandledErrors;
    // The checks refuse requests as they press things, which may be what went wrong.
    const isError =
      !isIgnored && (session.config.strict || (isUncaught && when === 'before-input'));
    const message = `${isUncaught ? 'Nothing caught this error' : `console.${entry.level}`}: ${text}`;
    if (earlier.some((each) => each.message === message && (each.severity === 'error' || !isError)))
      continue;
    faults.push(
      await fails({
        rule: isUncaught ? 'uncaught-error' : 'console-message',
        severity: isError ? 'error' : 'note',
        fault: gistOf(text),
        message,
      }),
    );
  }
  return orHolds(faults);
}

export const checkConsole: Check = async (context) =>
  checkLog(context, await context.session.takeLog(), 'before-input');

export const checkConsoleAfterInput: Check = async (context) =>
  checkLog(context, await context.session.takeLog(), 'after-input');
