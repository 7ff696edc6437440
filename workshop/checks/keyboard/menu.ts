import type { Item } from '../../page/view.ts';
import { MENU_ITEMS } from '../../contract/roles.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import { newPopup } from './button.ts';
import {
  checkArrows,
  checkHomeAndEnd,
  checkOneTabStop,
  currentMember,
  enter,
  type Composite,
} from './composite.ts';
import { checkKeysMatchClick } from './effects.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

const menuOf = (widget: Item): Composite => ({ rule: 'menu-keys', widget, roles: MENU_ITEMS });

async function checkOpened(audit: Audit, widget: Item, opener: Item): Promise<Attempt> {
  const closed = await audit.expect('menu-keys', widget, {
    key: 'Escape',
    should: 'close it',
    test: (view) => !view.get(widget.id),
  });
  if (!holds(closed) || (await audit.comesTrue((view) => view.focused?.id === opener.id)))
    return closed;
  const message = `When Escape closes it, focus should return to ${opener.target}. Move it there.`;
  return audit.report('menu-keys', widget, message);
}

/** Enter on an item must do what a click on it does. */
async function checkRunning(audit: Audit, composite: Composite): Promise<Attempt> {
  await audit.restart();
  const entered = await enter(audit, composite);
  if (!holds(entered)) return entered;
  if (!currentMember(audit.view, composite)) await audit.press('ArrowDown');
  const item = currentMember(audit.view, composite);
  const skip = (why: string): Attempt =>
    audit.skip(
      'menu-keys',
      composite.widget,
      `Running an item with Enter was not checked, as ${why}.`,
    );
  // The items of a menu bar have a pattern of their own.
  if (item?.state.haspopup && composite.widget.role === 'menubar') return HOLDS;
  if (!item || item.isDisabled || item.state.haspopup)
    return skip('its first is disabled or opens a submenu');
  await audit.activate('Enter');
  if (await audit.comesTrue(() => audit.hasActed)) return HOLDS;
  if (!item.isFocusable) return skip('the key did nothing that can be seen');
  return checkKeysMatchClick(audit, 'menu-keys', item, ['Enter']);
}

export const menu: Pattern = {
  find: (view) =>
    view
      .withRole('menu', 'menubar')
      .filter(
        (each) =>
          !view.closest(view.get(each.parent), ['menu', 'menubar']) && !view.comboboxOf(each),
      ),
  async check(audit, widget) {
    const [composite, opener] = [menuOf(widget), audit.opening?.opener];
    if (opener && !audit.view.contains(widget, audit.view.current)) {
      await audit.press('ArrowDown');
      if (!(await audit.comesTrue((view) => view.contains(widget, view.current)))) {
        return audit.report(
          'menu-keys',
          widget,
          'It opens, but focus stays outside it. Move focus to its first item.',
        );
      }
    }
    const entered = await enter(audit, composite);
    if (!holds(entered)) return entered;
    const submenu = audit.view.members(widget, MENU_ITEMS).find(({ state }) => state.haspopup);
    if (submenu && widget.role === 'menu')
      audit.skip('menu-keys', submenu, 'Its submenu was not checked.', true);
    const arrows = arrowsOf(widget, widget.role === 'menubar' ? 'horizontal' : 'vertical');
    const moved = await checkArrows(audit, composite, arrows);
    if (holds(moved)) await checkHomeAndEnd(audit, composite, true);
    await (opener ? checkOpened(audit, widget, opener) : checkOneTabStop(audit, composite));
    return holds(moved) ? checkRunning(audit, composite) : moved;
  },
};

/** A button opens its menu in the button pattern. An item of a menu bar does so here. */
export const menuBarItem: Pattern = {
  find: (view) =>
    view.withRole('menubar').flatMap((bar) =>
      view
        .members(bar, MENU_ITEMS)
        .filter(
          ({ state, isDisabled, isFocusable }) =>
            state.haspopup && state.expanded !== 'true' && !isDisabled && isFocusable,
        )
        .slice(0, 1),
    ),
  async check(audit, opener) {
    if (!(await audit.focus(opener))) return audit.skipUnfocused('menu-keys', opener);
    const [before, key] = [audit.view, 'ArrowDown'];
    const test = (): boolean => newPopup(before, audit.view) !== undefined;
    const opened = await audit.expect('menu-keys', opener, { key, should: 'open its menu', test });
    if (holds(opened)) audit.openings.push({ opener, key });
    return opened;
  },
};
