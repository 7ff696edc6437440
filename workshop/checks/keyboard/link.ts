import { HOLDS } from '../check.ts';
import { checkKeysMatchClick } from './effects.ts';
import type { Pattern } from './pattern.ts';
import { pressToOpen } from './opening.ts';

export const link: Pattern = {
  rule: 'link-keys',
  // One that is native and has no listener can only go to its address.
  find: (page) =>
    page
      .withRole('link')
      .filter(
        (item) =>
          item.isTabStop && !item.isDisabled && (!item.isNative || item.pointer === 'listener'),
      ),
  async check(audit, item) {
    if (!item.isNative) return checkKeysMatchClick(audit, 'link-keys', item, ['Enter']);
    if (!(await audit.focus(item))) return audit.skipUnfocused('link-keys', item);
    await pressToOpen(audit, item, 'Enter');
    return HOLDS;
  },
};
