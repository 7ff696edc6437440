import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkKeysMatchClick } from './effects.ts';
import { pressToOpen } from './opening.ts';
import type { Pattern } from './pattern.ts';

const LINK_KEYS: Rule = {
  id: 'link-keys',
  basis: 'apg',
  finds: 'Enter does not do what a click does.',
  why: 'Keyboard and screen reader users follow a link with Enter. A role alone does not give it that key.',
  fix: 'Use an `<a>` with an `href`.',
  example: pageExample(`
- <span role="link" tabindex="0" onclick="location.href = '#help'">Help</span>
+ <a href="#help">Help</a>
`),
};

export const link: Pattern = {
  rule: LINK_KEYS,
  // One that is native and has no listener can only go to its address.
  find: (page) =>
    page
      .withRole('link')
      .filter(
        (item) =>
          item.isTabStop && !item.isDisabled && (!item.isNative || item.pointer === 'listener'),
      ),
  async check(audit, item) {
    if (!item.isNative) return checkKeysMatchClick(audit, LINK_KEYS, item, ['Enter']);
    if (!(await audit.focus(item))) return audit.skipUnfocused(LINK_KEYS, item);
    await pressToOpen(audit, item, 'Enter');
    return 'passed';
  },
};
