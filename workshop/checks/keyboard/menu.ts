import { MENU_ITEMS } from '../../contract/roles.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit, OpenPopup } from './audit.ts';
import { checkEscape, checkTabOut, isClosed } from './closing.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { checkOneTabStop, currentMember, enter, enterPopup, type Composite } from './composite.ts';
import { clickResult } from './effects.ts';
import { newPopup, pressToOpen, queueState } from './opening.ts';
import { arrowsOf, sideways, type Pattern } from './pattern.ts';

const RULE = 'menu-keys';
const MOST_STEPS = 20;

const menuOf = (widget: PageElement): Composite => ({ rule: RULE, widget, roles: MENU_ITEMS });

const arrowsIn = (widget: PageElement): [string, string] =>
  arrowsOf(widget, widget.role === 'menubar' ? 'horizontal' : 'vertical');

/** Goes to an item with the arrow keys, as a person would. */
async function moveTo(audit: Audit, widget: PageElement, item: PageElement): Promise<boolean> {
  const composite = menuOf(widget);
  await audit.restart();
  const goIn = audit.open?.popup.id === widget.id ? enterPopup : enter;
  if (!holds(await goIn(audit, composite))) return false;
  const [next, previous] = arrowsIn(widget);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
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
  await audit.restart();
  const items = audit.page
    .members(widget, MENU_ITEMS)
    .filter(({ isDisabled, state }) => !isDisabled && !state.haspopup && !state.expanded);
  const [item] = items;
  if (!item) return HOLDS;
  if (!(await moveTo(audit, widget, item))) return audit.skipUnfocused(RULE, item);
  await pressToOpen(audit, item, 'Enter');
  if (await audit.eventually(() => audit.hasActed || audit.had('log'))) return HOLDS;
  await audit.restart();
  if (!(await clickResult(audit, item, false))) return HOLDS;
  await moveTo(audit, widget, item);
  await audit.press('Enter');
  const message = 'A click works, but Enter does nothing. Handle that key.';
  return audit.report(RULE, item, message, { key: 'Enter' });
}

/** The arrow that points along a menu bar's items cannot also open them. */
async function checkSubmenu(audit: Audit, widget: PageElement): Promise<Attempt> {
  await audit.restart();
  const opener = audit.page
    .members(widget, MENU_ITEMS)
    .find(({ state, isDisabled }) => state.haspopup && state.expanded !== 'true' && !isDisabled);
  if (!opener) return HOLDS;
  if (!(await moveTo(audit, widget, opener))) return audit.skipUnfocused(RULE, opener);
  const isMenu = ['true', 'menu'].includes(opener.state.haspopup ?? '');
  const [intoSide] = sideways(widget);
  const arrow = arrowsIn(widget)[0] === 'ArrowDown' ? intoSide : 'ArrowDown';
  const key = isMenu ? arrow : 'Enter';
  const before = audit.page;
  const opened = await audit.expect(RULE, opener, {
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
  if (opening?.kind !== 'press' || opening.key !== intoSide) return HOLDS;
  await audit.restart();
  return audit.expect(RULE, open.popup, {
    key,
    should: `close it, and go back to ${open.opener?.target}`,
    test: (page) => isClosed(page, open) && !page.isFocusOnBody,
  });
}

export const menu: Pattern = {
  rule: RULE,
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
      await checkEscape(audit, RULE, open);
      await checkTabOut(audit, RULE, open);
      await checkWayBack(audit, open);
    } else {
      await checkOneTabStop(audit, composite);
    }
    if (!holds(moved)) return moved;
    await checkSubmenu(audit, widget);
    return checkRunning(audit, widget);
  },
};
