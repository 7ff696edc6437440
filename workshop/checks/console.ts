import { shortened } from '../storybook/session.ts';
import type { Check, CheckContext } from './check.ts';

export function consoleCheck({ session, outcome, report }: CheckContext): Check {
  const seen = new Set<string>();
  const playError = outcome.status === 'passed' ? undefined : outcome.error.split('\n')[0];

  const readLog = async (isAfterInput: boolean): Promise<void> => {
    for (const entry of await session.takeLog()) {
      const text = shortened(entry.text);
      if (seen.has(text)) continue;
      seen.add(text);
      // Storybook logs a failed play too, under a heading of its own.
      if (playError && (text.includes(playError) || text.startsWith('Error rendering story')))
        continue;
      const isUncaught = entry.level === 'uncaught';
      // The checks refuse requests as they press things, which may be what went wrong.
      const isError = session.config.strict || (isUncaught && !isAfterInput);
      await report({
        rule: isUncaught ? 'uncaught-error' : 'console-message',
        severity: isError ? 'error' : 'note',
        message: `${isUncaught ? 'Nothing caught this error' : `console.${entry.level}`}: ${text}`,
      });
    }
  };
  return { once: () => readLog(false), last: () => readLog(true) };
}
