import { isForcedColors } from '../config.ts';
import { notChecked, orHolds, type Attempt, type Check } from './check.ts';

const COLOR_RULES = ['color-contrast', 'color-contrast-enhanced', 'link-in-text-block'];

export const checkAxe: Check = async ({ session, mode, play, fails }) => {
  const { axe } = play.facts;
  if (axe === 'off')
    return [notChecked('Axe did not run, as `parameters.a11y` turns it off for this story.')];
  // In forced colours the user chooses them.
  const result = await session.call('axe', { except: isForcedColors(mode) ? COLOR_RULES : [] });
  if (result.status === 'refused')
    return [notChecked(`Axe did not run. Check \`parameters.a11y\`: ${result.reason}`)];

  const counts = axe === 'on' || session.config.a11yTodo === 'error';
  const faults: Attempt[] = [];
  for (const { rule, basis, isCertain, ...rest } of result.problems) {
    const severity = isCertain && counts ? 'error' : 'note';
    const todo = (isCertain && !counts) || undefined;
    faults.push(await fails({ rule: { axe: rule, basis }, severity, todo, ...rest }));
  }
  return orHolds(faults);
};
