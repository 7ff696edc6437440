import type { Pattern } from './pattern.ts';
import { checkSteps, rangesIn } from './range.ts';

export const spinbutton: Pattern = {
  rule: 'spinbutton-keys',
  find: (page) => rangesIn(page, 'spinbutton'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('spinbutton-keys', item);
    return checkSteps(audit, 'spinbutton-keys', item, ['ArrowUp', 'ArrowDown']);
  },
};
