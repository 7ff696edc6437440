import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkStateChange } from './effects.ts';
import type { Pattern } from './pattern.ts';

const CHECKBOX_KEYS: Rule = {
  id: 'checkbox-keys',
  basis: 'apg',
  finds: 'Space does not toggle a checkbox or a switch.',
  why: 'Keyboard and screen reader users toggle a checkbox or a switch with Space, and cannot change this one.',
  fix: 'Use `<input type="checkbox">`, with `role="switch"` if it is one.',
  example: pageExample(`
- <div role="switch" aria-checked="false" tabindex="0" onclick="this.ariaChecked = 'true'">Fast</div>
+ <label><input type="checkbox" role="switch"> Fast</label>
`),
};

/** The same pattern serves switches. */
export const checkbox: Pattern = {
  rule: CHECKBOX_KEYS,
  find: (page) =>
    page
      .withRole('checkbox', 'switch')
      .filter((item) => item.isTabStop && !item.isDisabled && item.state.readonly !== 'true'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused(CHECKBOX_KEYS, item);
    return checkStateChange(audit, item, {
      rule: CHECKBOX_KEYS,
      keys: ['Space'],
      verb: 'toggle',
      fix: 'Use a native checkbox, or handle that key.',
      hasHappened: () => audit.page.get(item.id)?.state.checked !== item.state.checked,
    });
  },
};
