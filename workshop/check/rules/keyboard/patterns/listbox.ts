import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import type { Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import { arrowRows, arrowsOf, choosingRow, endRows, membersOf } from './line.ts';

export const LISTBOX_KEYS: Rule = {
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
+     item.onkeydown = (event) => {
+       if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
+       event.preventDefault();
+       items[1 - at].focus();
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
  fits: (element, page) => element.role === 'listbox' && !page.comboboxOf(element),
  check(scope, widget) {
    const line = membersOf(widget, ['option']);
    return checkComposite(scope, LISTBOX_KEYS, line, [
      ...arrowRows(line, arrowsOf(widget, 'vertical').along),
      ...endRows(line, 'optional'),
      choosingRow(line, ['Space', 'Enter']),
    ]);
  },
};
