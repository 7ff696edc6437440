import { holds } from '../check.ts';
import {
  checkArrows,
  checkChoosing,
  checkHomeAndEnd,
  checkOneTabStop,
  enter,
  type Composite,
} from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

export const listbox: Pattern = {
  find: (view) => view.withRole('listbox').filter((each) => !view.comboboxOf(each)),
  async check(audit, widget) {
    const list: Composite = { rule: 'listbox-keys', widget, roles: ['option'] };
    const entered = await enter(audit, list);
    if (!holds(entered)) return entered;
    const moved = await checkArrows(audit, list, arrowsOf(widget, 'vertical'));
    if (holds(moved)) await checkHomeAndEnd(audit, list, true);
    await checkOneTabStop(audit, list);
    if (!holds(moved)) return moved;
    const returned = await enter(audit, list);
    return holds(returned) ? checkChoosing(audit, list, ['Space', 'Enter']) : returned;
  },
};
