import { MENU_ITEMS } from '../../../../contract/roles.ts';
import { uniqueBy } from '../../../../lib/group-by.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { isClosed, newPopup } from '../../../explorer/popups.ts';
import { elementsShownAt } from '../../../explorer/states.ts';
import { had, hasActed, keyOf, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { unmet, type Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import {
  arrowRows,
  arrowsOf,
  currentItem,
  endRows,
  membersOf,
  sideways,
  type Line,
} from './line.ts';
import type { Row } from './table.ts';

export const MENU_KEYS: Rule = {
  id: 'menu-keys',
  basis: 'apg',
  finds: 'A menu does not open, take focus, move or close.',
  why: 'A screen reader announces a menu, so its user expects focus to go into it, the arrow keys to move, and Escape to close it.',
  fix: 'Focus the first item as it opens. Handle Up, Down and Enter, and on Escape or Tab close it and give focus back.',
  example: pageExample(`
  <button aria-haspopup="menu" aria-expanded="false">Edit</button>
  <div role="menu" aria-label="Edit" hidden>
    <button role="menuitem" tabindex="-1">Cut</button>
  </div>
  <script>
    const [button, item] = document.querySelectorAll('button');
    const menu = document.querySelector('[role=menu]');
    function show(isOpen) {
      menu.hidden = !isOpen;
      button.ariaExpanded = isOpen;
      (isOpen ? item : button).focus();
    }
    button.onclick = () => show(true);
    item.onclick = () => show(false);
+   menu.onkeydown = ({ key }) => {
+     if (key === 'Escape' || key === 'Tab') show(false);
+   };
  </script>
`),
};

/** An item opens its submenu with the arrow across the menu, and any other does what a click does. */
function itemRow(line: Line, item: PageElement, inward: string): Row {
  const isMenu = ['true', 'menu'].includes(item.state.haspopup ?? '');
  const when = (page: PageSnapshot): boolean => {
    const current = currentItem(page, line);
    return current?.id === item.id && current.state.expanded !== 'true';
  };
  const about = (): PageElement => item;
  if (item.state.haspopup) {
    const should = isMenu ? 'open its menu' : 'open its popup';
    const holds = (step: Step): boolean => newPopup(step, item) !== undefined;
    return { keys: [isMenu ? inward : 'Enter'], when, should, holds, about };
  }
  const holds = (step: Step): boolean => hasActed(step) || had(step, 'log');
  return { keys: ['Enter'], when, should: 'run it', holds, need: 'if-a-click-does', about };
}

export const menu: Pattern = {
  fits: (element, page) => ['menu', 'menubar'].includes(element.role) && !page.comboboxOf(element),
  async *check(scope, widget) {
    const { explorer, start, open } = scope;
    // A submenu that is open from the start is entered from its parent.
    const parent = start.page.closest(start.page.get(widget.parent), ['menu', 'menubar']);
    if (parent && elementsShownAt(start).includes(parent)) return;

    const line = membersOf(widget, MENU_ITEMS);
    const { along, across } = arrowsOf(
      widget,
      widget.role === 'menubar' ? 'horizontal' : 'vertical',
    );
    const items = uniqueBy(
      line.items(start.page).filter(({ isDisabled }) => !isDisabled),
      ({ name }) => name.replace(/\d+/g, ''),
    );
    yield* checkComposite(scope, MENU_KEYS, line, [
      ...arrowRows(line, along),
      ...endRows(line, 'optional'),
      ...items.map((item) => itemRow(line, item, across[0])),
    ]);

    // A submenu that an arrow has opened is closed by the opposite one.
    const [inward, outward] = sideways(widget);
    const isSubmenu =
      open?.popup.id === widget.id && start.page.contains(widget, start.page.current);
    if (
      !isSubmenu ||
      keyOf(start) !== inward ||
      start.page.owner(open.opener ?? widget)?.role !== 'menu'
    )
      return;
    const step = await explorer.press(start, outward);
    if (!isClosed(step.page, open))
      yield unmet(MENU_KEYS, widget, step, `close it, and go back to ${open.opener?.target}`);
  },
};
