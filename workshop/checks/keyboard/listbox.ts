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
    if (!(await enter(audit, list))) return;
    const canMove = await checkArrows(audit, list, arrowsOf(widget, 'vertical'));
    if (canMove) await checkHomeAndEnd(audit, list, true);
    await checkOneTabStop(audit, list);
    if (canMove && (await enter(audit, list))) await checkChoosing(audit, list, ['Space', 'Enter']);
  },
};
