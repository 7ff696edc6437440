import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { holds } from './attempt.ts';
import { checkEscape, checkTabOut } from './closing.ts';
import { checkChoosing, checkOneTabStop, enter, enterPopup, type Composite } from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

const LISTBOX_KEYS: Rule = {
  id: 'listbox-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move, or no key selects.',
  why: 'A listbox is one tab stop, so without Up and Down a keyboard user cannot get to the other options.',
  fix: 'Move with Up and Down, and select on focus or with Space. A `<select>` does all this.',
  example: pageExample(`
  <div role="listbox" aria-label="Fruit">
    <div role="option" aria-selected="true" tabindex="0">Fig</div>
    <div role="option" aria-selected="false" tabindex="-1">Plum</div>
  </div>
  <script>
    const items = [...document.querySelectorAll('[role=option]')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowDown' || key === 'ArrowUp') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
        for (const each of items) each.ariaSelected = each === item;
      };
    }
  </script>
`),
};

export const listbox: Pattern = {
  rule: LISTBOX_KEYS,
  find: (page) => page.withRole('listbox').filter((each) => !page.comboboxOf(each)),
  async check(audit, widget) {
    const list: Composite = { rule: LISTBOX_KEYS, widget, roles: ['option'] };
    const open = audit.open?.popup.id === widget.id ? audit.open : undefined;
    const goIn = open ? enterPopup : enter;
    const entered = await goIn(audit, list);
    if (!holds(entered)) return entered;
    const moved = await checkArrows(audit, list, arrowsOf(widget, 'vertical'));
    if (holds(moved)) await checkHomeAndEnd(audit, list, true);
    if (open) {
      await checkEscape(audit, LISTBOX_KEYS, open);
      await checkTabOut(audit, LISTBOX_KEYS, open);
      await audit.reset();
    } else {
      await checkOneTabStop(audit, list);
    }
    if (!holds(moved)) return moved;
    const returned = await goIn(audit, list);
    return holds(returned) ? checkChoosing(audit, list, ['Space', 'Enter']) : returned;
  },
};
