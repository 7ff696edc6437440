import { MOST_MESSAGES } from '../../contract/limits.ts';
import type { LogEntry } from '../../page/log.ts';
import { shortened } from '../../session/play-result.ts';
import type { CheckContext, RuleSet } from '../model/context.ts';
import { storyExample } from '../model/example.ts';
import { gistOf } from '../model/gist.ts';
import type { Rule } from '../model/rule.ts';

const UNCAUGHT_ERROR: Rule = {
  id: 'uncaught-error',
  basis: 'test',
  finds: 'An error or a rejection is not caught, as the story plays or when a control is pressed.',
  why: 'An error that nothing catches leaves work half done, and the user is told nothing.',
  fix: 'Catch it, and show the failure. For a story that throws on purpose, set `parameters.test.dangerouslyIgnoreUnhandledErrors`.',
  example: storyExample(`
  const load = () => Promise.reject(new Error('The server is down.'));

  export const Example = {
    render: function Prices() {
      const [text, setText] = useState('Loading');
-     useEffect(() => void load().then(setText), []);
+     useEffect(() => void load().then(setText, () => setText('It failed')), []);
      return <p>{text}</p>;
    },
  };
`),
};

const CONSOLE_MESSAGE: Rule = {
  id: 'console-message',
  basis: 'test',
  level: 'strict',
  finds: 'An error or a warning is logged.',
  why: 'A warning often names a real fault, such as a missing key, and a noisy console hides the next one from developers.',
  fix: 'Correct what the message names.',
  example: storyExample(`
  function Badge({ color }) {
    if (color) console.warn('Badge: color has been replaced by tone.');
    return <p>New</p>;
  }

- export const Example = { render: () => <Badge color="green" /> };
+ export const Example = { render: () => <Badge tone="good" /> };
`),
};

/** Reports each message once for a story. */
export async function reportLog(
  { play, earlier, pass, fail }: CheckContext,
  log: LogEntry[],
): Promise<void> {
  const playError = play.status === 'passed' ? undefined : play.error.split('\n')[0];
  let isQuiet = true;
  // What is certain goes first, so that neither its doubtful twin nor the limit can hide it.
  for (const { level, steps, followsRefusal, ...entry } of log.toSorted(
    (a, b) => Number(a.followsRefusal) - Number(b.followsRefusal),
  )) {
    const text = shortened(entry.text);
    // Storybook logs a failed play too.
    if (playError && text.includes(playError)) continue;
    const isUncaught = level === 'uncaught';
    const rule = isUncaught ? UNCAUGHT_ERROR : CONSOLE_MESSAGE;
    const reported = earlier().filter((each) => each.rule === rule.id);
    const isOverLimit = reported.length >= MOST_MESSAGES;
    const start = isUncaught ? 'Nothing caught this error' : `console.${level}`;
    const cause = followsRefusal
      ? '\nThe page had just been refused something, such as a request that could write, which may be the cause.'
      : '';
    const message = isOverLimit
      ? `It has more than ${MOST_MESSAGES} different messages of this kind. Fix those that are listed to see the rest.`
      : `${start}: ${text}${cause}`;
    if (reported.some((each) => [message, `${start}: ${text}`].includes(each.message))) continue;
    isQuiet = false;
    const isDoubtful = followsRefusal || (isUncaught && play.facts.ignoresUnhandledErrors);
    await fail({ rule, isDoubtful, fault: gistOf(isOverLimit ? message : text), message, steps });
  }
  if (isQuiet) pass();
}

export const consoleMessages: RuleSet = {
  check: 'console',
  rules: [UNCAUGHT_ERROR, CONSOLE_MESSAGE],
  runs: 'after-input',
  run: async (context) => reportLog(context, await context.session.takeLog()),
};
