import { MENU_ITEMS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit, OpenPopup } from './audit.ts';
import { checkEscape, checkTabOut, isClosed } from './closing.ts';
import { checkOneTabStop, currentMember, enter, enterPopup, type Composite } from './composite.ts';
import { clickResult } from './effects.ts';
import { newPopup, pressToOpen, queueState } from './opening.ts';
import { arrowsOf, sideways, type Pattern } from './pattern.ts';

const MENU_KEYS: Rule = {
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

const menuOf = (widget: PageElement): Composite => ({ rule: MENU_KEYS, widget, roles: MENU_ITEMS });

const arrowsIn = (widget: PageElement): [string, string] =>
  arrowsOf(widget, widget.role === 'menubar' ? 'horizontal' : 'vertical');

/** Goes to an item with the arrow keys, as a person would. */
async function moveTo(audit: Audit, widget: PageElement, item: PageElement): Promise<boolean> {
  const composite = menuOf(widget);
  await audit.reset();
  const goIn = audit.open?.popup.id === widget.id ? enterPopup : enter;
  if (!holds(await goIn(audit, composite))) return false;
  const [next, previous] = arrowsIn(widget);
  const mostSteps = audit.page.members(widget, MENU_ITEMS).length;
  for (let steps = 0; steps <= mostSteps; steps++) {
    const ids = audit.page.members(widget, MENU_ITEMS).map(({ id }) => id);
    const current = currentMember(audit.page, composite);
    if (current?.id === item.id) return true;
    await audit.press(ids.indexOf(current?.id ?? NaN) < ids.indexOf(item.id) ? next : previous);
    if (currentMember(audit.page, composite)?.id === current?.id) break;
  }
  return false;
}

/** Enter on an item must do what a click on it does. */
async function checkRunning(audit: Audit, widget: PageElement): Promise<Attempt> {
  await audit.reset();
  const items = audit.page
    .members(widget, MENU_ITEMS)
    .filter(({ isDisabled, state }) => !isDisabled && !state.haspopup && !state.expanded);
  const [item] = items;
  if (!item) return 'inapplicable';
  if (!(await moveTo(audit, widget, item))) return audit.skipUnfocused(MENU_KEYS, item);
  await pressToOpen(audit, item, 'Enter');
  if (await audit.eventually(() => audit.hasActed || audit.had('log'))) return 'passed';
  await audit.reset();
  if (!(await clickResult(audit, item, false))) return 'inapplicable';
  await moveTo(audit, widget, item);
  await audit.press('Enter');
  const message = 'A click works, but Enter does nothing. Handle that key.';
  return audit.report(MENU_KEYS, item, message, { key: 'Enter' });
}

/** The arrow that points along a menu bar's items cannot also open them. */
async function checkSubmenu(audit: Audit, widget: PageElement): Promise<Attempt> {
  await audit.reset();
  const opener = audit.page
    .members(widget, MENU_ITEMS)
    .find(({ state, isDisabled }) => state.haspopup && state.expanded !== 'true' && !isDisabled);
  if (!opener) return 'inapplicable';
  if (!(await moveTo(audit, widget, opener))) return audit.skipUnfocused(MENU_KEYS, opener);
  const isMenu = ['true', 'menu'].includes(opener.state.haspopup ?? '');
  const [intoSide] = sideways(widget);
  const arrow = arrowsIn(widget)[0] === 'ArrowDown' ? intoSide : 'ArrowDown';
  const key = isMenu ? arrow : 'Enter';
  const before = audit.page;
  const opened = await audit.expect(MENU_KEYS, opener, {
    key,
    should: isMenu ? 'open its menu' : 'open its popup',
    test: (page) => newPopup(before, page, opener) !== undefined,
  });
  if (holds(opened)) queueState(audit, before, opener, newPopup(before, audit.page, opener));
  return opened;
}

/** A submenu that an arrow has opened is closed by the opposite one. */
async function checkWayBack(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const [intoSide, key] = sideways(open.popup);
  const opening = audit.context.state?.moves.at(-1);
  if (opening?.kind !== 'press' || opening.key !== intoSide) return 'inapplicable';
  await audit.reset();
  return audit.expect(MENU_KEYS, open.popup, {
    key,
    should: `close it, and go back to ${open.opener?.target}`,
    test: (page) => isClosed(page, open) && !page.isFocusOnBody,
  });
}

export const menu: Pattern = {
  rule: MENU_KEYS,
  find: (page) =>
    page
      .withRole('menu', 'menubar')
      .filter((each) => !page.comboboxOf(each))
      // A submenu that is open from the start is entered from its parent.
      .filter((each) => !page.closest(page.get(each.parent), ['menu', 'menubar'])?.isOfThisState),
  async check(audit, widget) {
    const composite = menuOf(widget);
    const open = audit.open?.popup.id === widget.id ? audit.open : undefined;
    const entered = await (open ? enterPopup : enter)(audit, composite);
    if (!holds(entered)) return entered;
    const moved = await checkArrows(audit, composite, arrowsIn(widget));
    if (holds(moved)) await checkHomeAndEnd(audit, composite, true);
    if (open) {
      await checkEscape(audit, MENU_KEYS, open);
      await checkTabOut(audit, MENU_KEYS, open);
      await checkWayBack(audit, open);
    } else {
      await checkOneTabStop(audit, composite);
    }
    if (!holds(moved)) return moved;
    await checkSubmenu(audit, widget);
    return checkRunning(audit, widget);
  },
};
