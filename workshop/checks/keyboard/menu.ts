import type { Item } from '../../page/view.ts';
import { MENU_ITEMS } from '../../contract/roles.ts';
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

async function checkOpened(audit: Audit, widget: Item, opener: Item): Promise<void> {
  const key = 'Escape';
  const hasClosed = await audit.expect('menu-keys', widget, {
    key,
    should: 'close it',
    test: (view) => !view.get(widget.id),
  });
  if (hasClosed && !(await audit.comesTrue((view) => view.focused?.id === opener.id))) {
    await audit.report(
      'menu-keys',
      widget,
      `When Escape closes it, focus should return to ${opener.target}. Move it there.`,
    );
  }
}

/** Enter on an item must do what a click on it does. */
async function checkRunning(audit: Audit, composite: Composite): Promise<void> {
  await audit.restart();
  if (!(await enter(audit, composite))) return;
  if (!currentMember(audit.view, composite)) await audit.press('ArrowDown');
  const item = currentMember(audit.view, composite);
  if (!item || item.isDisabled || item.state.haspopup) return;
  await audit.activate('Enter');
  if (!item.isFocusable || (await audit.comesTrue(() => audit.reaction.effects.length > 0))) return;
  await checkKeysMatchClick(audit, 'menu-keys', item, ['Enter']);
}

export const menu: Pattern = {
  // A submenu is left to its parent.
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
    if (!(await enter(audit, composite))) return;
    const arrows = arrowsOf(widget, widget.role === 'menubar' ? 'horizontal' : 'vertical');
    const canMove = await checkArrows(audit, composite, arrows);
    if (canMove) await checkHomeAndEnd(audit, composite, true);
    await (opener ? checkOpened(audit, widget, opener) : checkOneTabStop(audit, composite));
    if (canMove) await checkRunning(audit, composite);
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
    if (!(await audit.focus(opener))) return;
    const [before, key] = [audit.view, 'ArrowDown'];
    const test = (): boolean => newPopup(before, audit.view) !== undefined;
    if (await audit.expect('menu-keys', opener, { key, should: 'open its menu', test })) {
      audit.openings.push({ opener, key });
    }
  },
};
