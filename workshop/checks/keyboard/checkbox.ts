import { checkStateChange } from './effects.ts';
import type { Pattern } from './pattern.ts';

/** The same pattern serves switches. */
export const checkbox: Pattern = {
  rule: 'checkbox-keys',
  find: (page) =>
    page
      .withRole('checkbox', 'switch')
      .filter((item) => item.isTabStop && !item.isDisabled && item.state.readonly !== 'true'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('checkbox-keys', item);
    return checkStateChange(audit, item, {
      rule: 'checkbox-keys',
      keys: ['Space'],
      verb: 'toggle',
      fix: 'Use a native checkbox, or handle that key.',
      hasHappened: () => audit.page.get(item.id)?.state.checked !== item.state.checked,
    });
  },
};
