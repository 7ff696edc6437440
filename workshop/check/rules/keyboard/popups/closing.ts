// The ways out of a popup: Escape, and Tab.
import { MEMBERS, MENU_ITEMS, POPUPS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { isClosed, isInPopup, newPopup, type OpenPopup } from '../../../explorer/popups.ts';
import {
  had,
  hasActed,
  hasMoved,
  isStep,
  isTab,
  keyOf,
  stillFocused,
  type Position,
  type Step,
} from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import { KEYBOARD_TRAP } from '../reach/trap.ts';
import { UNREACHABLE } from '../reach/unreached.ts';
import { hasManyStops } from '../reach/walk.ts';
import { fault, fixedValue, PASSED, unmet, type Scope, type Verdicts } from '../verdict.ts';

/** Focus is on the opener, or on what stands for it: a custom element, or the row that it is in. */
export function isBackOn(page: PageSnapshot, opener: PageElement): boolean {
  const { focused } = page;
  const isAround = focused !== undefined && page.contains(focused, page.get(opener.id));
  const standsForIt = isAround && (focused.tag.includes('-') || !opener.isTabStop);
  return page.contains(opener, focused) || standsForIt;
}

/** The first press may only close a tooltip or a list inside the popup, or clear what was typed. */
export async function pressEscape(
  explorer: Explorer,
  open: OpenPopup,
  at: Position,
): Promise<Step> {
  const step = await explorer.press(at, 'Escape');
  return !isClosed(step.page, open) && had(step, 'dom') ? explorer.press(step, 'Escape') : step;
}

/** A popup often shuts out the page while it is open, and must let all of it back in. */
export async function* checkPageIsBack({ explorer, start }: Scope, closed: Step): Verdicts {
  const { page } = closed;
  const before = isStep(start) ? start.from.page : undefined;
  const looseStops = (of: PageSnapshot): PageElement[] =>
    of.tabStops.filter((each) => !of.owner(each));
  // A group with a roving tabindex moves its one stop.
  const hasNewStop = looseStops(page).some(({ id }) => !before?.get(id)?.isTabStop);
  const shutOut = (before ? looseStops(before) : []).find((stop) => {
    const now = page.get(stop.id);
    if (!now) return page.isInert(stop);
    const hasRoved = stop.state.tabindex === '0' && hasNewStop;
    return !now.isDisabled && !now.isBehindModal && !now.isTabStop && !hasRoved;
  });
  if (shutOut) {
    const message =
      'Tab reached it before a popup opened, and does not once that has closed. Take off the inert or the tabindex that the popup put on it.';
    return yield fault(UNREACHABLE, shutOut, closed, message, { key: 'Escape' });
  }
  const { focused } = page;
  if (!focused || page.modal || hasManyStops(focused)) return yield PASSED;
  const step = await explorer.press(closed, 'Tab');
  const message =
    'Once a popup has closed, Tab does not leave it. Release the focus trap when the popup closes.';
  yield stillFocused(step) ? fault(KEYBOARD_TRAP, focused, step, message, { key: 'Tab' }) : PASSED;
}

/** A popup works the second time as it did the first. `moved` is where its arrow key had led. */
export async function* checkReopening(
  { explorer, start, open }: Scope,
  rule: Rule,
  closed: Step,
  moved?: Position,
): Verdicts {
  const key = keyOf(start);
  const opener = closed.page.focused;
  if (!open || !key || key.length === 1 || isTab(start) || !isStep(start)) return;
  if (!opener || opener.id !== start.from.page.focused?.id) return;
  const again = await explorer.press(closed, key);
  const popup = newPopup(again, opener);
  if (!popup && !hasActed(again) && opener.role === 'button') {
    const message = `Once Escape has closed it, ${key} does not open it again. Tell its opener that it has closed.`;
    return yield fault(rule, open.popup, again, message, { key });
  }
  const items = popup
    ? again.page.members(popup, MEMBERS).filter(({ isDisabled }) => !isDisabled)
    : [];
  if (!moved || keyOf(moved) !== 'ArrowDown' || items.length < 2) return;
  const down = await explorer.press(again, 'ArrowDown');
  if (hasMoved(down) || hasMoved(await explorer.press(down, 'ArrowUp'))) return;
  yield unmet(rule, open.popup, down, 'move in it when it is opened a second time');
}

/** Escape must close a menu or a list, and leave focus on what opened it. */
export async function* checkEscape(
  scope: Scope,
  rule: Rule,
  open: OpenPopup,
  at: Position,
): Verdicts {
  const { popup, opener, wasClosed } = open;
  const step = await pressEscape(scope.explorer, open, at);
  const { page } = step;
  if (!isClosed(page, open)) {
    return yield wasClosed
      ? unmet(rule, popup, step, 'close it')
      : fixedValue(rule, popup, 'Escape should close it');
  }
  if (!opener) return yield PASSED;

  const isThere = page.get(opener.id) !== undefined;
  const isNested = at.page.closest(at.page.get(opener.parent), POPUPS) !== undefined;
  // Escape in a submenu may close the whole menu, and its opener with it.
  if (!isThere && isNested && !MENU_ITEMS.includes(opener.role)) {
    const message = 'Escape closes the popup around it too. Stop that key from going further.';
    return yield fault(rule, popup, step, message, { key: 'Escape' });
  }
  if (isThere ? !isBackOn(page, opener) && page.current?.id !== opener.id : page.isFocusOnBody) {
    const message = `When Escape closes it, focus should return to ${opener.target}. Move it there.`;
    // A popup that a story starts with may have no record of where focus was.
    return yield fault(rule, popup, step, message, { isSure: wasClosed });
  }
  yield* checkPageIsBack(scope, step);
  yield* checkReopening(scope, rule, step, at);
}

/** A menu or a list may keep Tab to itself, but must not stay open once focus has gone elsewhere. */
export async function* checkTabOut(
  { explorer, start }: Scope,
  rule: Rule,
  open: OpenPopup,
): Verdicts {
  const { popup, opener, wasClosed } = open;
  // One that is in the page's flow covers nothing.
  if (!opener || !wasClosed || popup.layer === null) return;
  for (const key of ['Tab', 'Shift+Tab']) {
    const step = await explorer.press(start, key);
    const { page } = step;
    const { focused } = page;
    if (!focused || focused.isFocusGuard || isClosed(page, open)) continue;
    if (isInPopup(page, open, focused) || isBackOn(page, opener)) continue;
    // A button that clears or opens the field is a part of the same widget.
    const isOwnButton =
      focused.role === 'button' &&
      opener.role === 'combobox' &&
      (await explorer.ask(step, 'isBeside', focused.id, [opener.id]));
    if (isOwnButton) continue;
    const message = `It stays open once ${key} has taken focus to ${focused.target}. Close it when focus leaves.`;
    return yield fault(rule, popup, step, message, { key });
  }
}
