import { isForcedColors, type Config } from '../../contract/config.ts';
import { asset } from '../../lib/assets.ts';
import type { RuleSet } from '../model/context.ts';

const COLOR_RULES = ['color-contrast', 'color-contrast-enhanced', 'link-in-text-block'];

/** Each of axe's rules, and whether it runs on a story unless it is turned on. */
export const axeRules = (): Record<string, boolean> => JSON.parse(asset('axe-rules.json'));

/** Those that axe leaves off, and that the config's `rules` names. */
export const axeRulesTurnedOn = ({ rules }: Config): string[] =>
  Object.keys(rules).filter((id) => rules[id] !== 'off' && axeRules()[id] === false);

export const axeViolations: RuleSet = {
  check: 'axe',
  rules: [],
  runs: 'in-each-state',
  async run({ session, mode, play, pass, fail, untestable, broken }) {
    const { axe } = play.facts;
    const { a11yTodo } = session.config;
    if (axe === 'off')
      return untestable('Axe did not run, as `parameters.a11y` turns it off for this story.');
    const result = await session.call('axe', {
      // In forced colours the user chooses them.
      except: isForcedColors(mode) ? COLOR_RULES : [],
      turnOn: axeRulesTurnedOn(session.config),
    });
    if (result.status === 'refused')
      return broken(`Axe did not run. Check \`parameters.a11y\`: ${result.reason}`);

    const isTodo =
      axe === 'todo' ? a11yTodo !== 'error' : axe === 'project-todo' && a11yTodo === 'note';
    for (const { rule: id, basis, isCertain, ...rest } of result.problems)
      await fail({
        rule: { id, basis },
        isDoubtful: !isCertain,
        todo: (isCertain && isTodo) || undefined,
        ...rest,
      });
    if (result.problems.length === 0) pass();
  },
};
