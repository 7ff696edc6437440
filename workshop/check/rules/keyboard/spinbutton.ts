import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Pattern } from './pattern.ts';
import { checkSteps, rangesIn } from './range.ts';

const SPINBUTTON_KEYS: Rule = {
  id: 'spinbutton-keys',
  basis: 'apg',
  finds: 'Up and Down do not step the value.',
  why: 'A screen reader announces a spin button, so its user expects Up and Down to step the value.',
  fix: 'Use `<input type="number">`, or handle those two keys.',
  example: pageExample(`
- <div role="spinbutton" tabindex="0" aria-label="Guests"
-   aria-valuemin="1" aria-valuemax="9" aria-valuenow="2">2</div>
+ <input type="number" aria-label="Guests" min="1" max="9" value="2">
`),
};

export const spinbutton: Pattern = {
  rule: SPINBUTTON_KEYS,
  find: (page) => rangesIn(page, 'spinbutton'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused(SPINBUTTON_KEYS, item);
    return checkSteps(audit, SPINBUTTON_KEYS, item, ['ArrowUp', 'ArrowDown']);
  },
};
