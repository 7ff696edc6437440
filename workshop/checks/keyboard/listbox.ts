import { holds } from '../check.ts';
import { checkEscape, checkTabOut } from './closing.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { checkChoosing, checkOneTabStop, enter, enterPopup, type Composite } from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

const RULE = 'listbox-keys';

export const listbox: Pattern = {
  rule: RULE,
  find: (page) => page.withRole('listbox').filter((each) => !page.comboboxOf(each)),
  async check(audit, widget) {
    const list: Composite = { rule: RULE, widget, roles: ['option'] };
    const open = audit.open?.popup.id === widget.id ? audit.open : undefined;
    const goIn = open ? enterPopup : enter;
    const entered = await goIn(audit, list);
    if (!holds(entered)) return entered;
    const moved = await checkArrows(audit, list, arrowsOf(widget, 'vertical'));
    if (holds(moved)) await checkHomeAndEnd(audit, list, true);
    if (open) {
      await checkEscape(audit, RULE, open);
      await checkTabOut(audit, RULE, open);
      await audit.restart();
    } else {
      await checkOneTabStop(audit, list);
    }
    if (!holds(moved)) return moved;
    const returned = await goIn(audit, list);
    return holds(returned) ? checkChoosing(audit, list, ['Space', 'Enter']) : returned;
  },
};
