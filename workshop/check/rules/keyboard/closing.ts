// The ways out of a popup: Escape, and Tab.
import { MENU_ITEMS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { Rule } from '../../model/rule.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit, OpenPopup } from './audit.ts';
import { isInPopup } from './opening.ts';
import { KEYBOARD_TRAP } from './trap.ts';
import { UNREACHABLE } from './unreached.ts';

export const isClosed = (page: PageSnapshot, { popup }: OpenPopup): boolean =>
  page.get(popup.id) === undefined;

/** Focus is on the opener, or on what stands for it: a custom element, or the row that it is in. */
export function isBackOn(page: PageSnapshot, opener: PageElement): boolean {
  const { focused } = page;
  const isAround = focused !== undefined && page.contains(focused, page.get(opener.id));
  const standsForIt = isAround && (focused.tag.includes('-') || !opener.isTabStop);
  return page.contains(opener, focused) || standsForIt;
}

/** A popup often shuts out the page while it is open, and must let all of it back in. */
export async function checkPageIsBack(audit: Audit): Promise<Attempt> {
  for (const stop of audit.context.state?.stopsBefore ?? []) {
    const isBack = (page: PageSnapshot): boolean => {
      const now = page.get(stop.id);
      return !!now && (now.isDisabled || now.isBehindModal || now.isTabStop);
    };
    if ((await audit.eventually(isBack)) || !(await audit.session.call('isPresent', stop.id)))
      continue;
    // A group with a roving tabindex moves its one stop.
    if (stop.state.tabindex === '0' && audit.page.get(stop.id) && hasNewStop(audit)) continue;
    const message =
      'Tab reached it before a popup opened, and does not once that has closed. Take off the inert or the tabindex that the popup put on it.';
    return audit.report(UNREACHABLE, stop, message, { key: 'Escape' });
  }
  const { focused } = audit.page;
  if (!focused || !(await audit.pressAndKeepsFocus('Tab'))) return 'inapplicable';
  const hasManyStops = /^(input|iframe)$|-/.test(focused.tag);
  if (audit.page.focused?.id !== focused.id || audit.page.modal || hasManyStops) return 'passed';
  const message =
    'Once a popup has closed, Tab does not leave it. Release the focus trap when the popup closes.';
  return audit.report(KEYBOARD_TRAP, focused, message, { key: 'Tab' });
}

function hasNewStop({ page, context }: Audit): boolean {
  const before = context.state?.stopsBefore ?? [];
  return page.tabStops.some(
    (stop) => !page.owner(stop) && before.every(({ id }) => id !== stop.id),
  );
}

/** The first press may only close a tooltip or a list inside the popup, or clear what was typed. */
export async function pressEscapeUpToTwice(
  audit: Audit,
  open: OpenPopup,
  press: (key: string) => Promise<void>,
): Promise<void> {
  await press('Escape');
  const hasClosed = await audit.eventually((page) => isClosed(page, open));
  if (!hasClosed && audit.had('dom')) await press('Escape');
}

/** Escape must close a menu or a list, and leave focus on what opened it. */
export async function checkEscape(audit: Audit, rule: Rule, open: OpenPopup): Promise<Attempt> {
  const { popup, opener, wasClosed } = open;
  const test = (page: PageSnapshot): boolean => isClosed(page, open);
  await pressEscapeUpToTwice(audit, open, (key) => audit.pressUnwatched(key));
  if (!wasClosed && !test(audit.page))
    return audit.skipFixedValue(rule, popup, 'Escape should close it');
  const closed = await audit.judge(rule, popup, { key: 'Escape', should: 'close it', test });
  if (!holds(closed) || !opener) return closed;

  const isNested = audit.context.state?.from !== undefined && !MENU_ITEMS.includes(opener.role);
  if (isNested && !audit.page.get(opener.id)) {
    const message = 'Escape closes the popup around it too. Stop that key from going further.';
    return audit.report(rule, popup, message, { key: 'Escape' });
  }
  // Escape in a submenu may close the whole menu, and its opener with it.
  const isRight = (page: PageSnapshot): boolean =>
    page.get(opener.id)
      ? isBackOn(page, opener) || page.current?.id === opener.id
      : !page.isFocusOnBody;
  if (await audit.eventually(isRight)) return checkPageIsBack(audit);
  const message = `When Escape closes it, focus should return to ${opener.target}. Move it there.`;
  // A popup that a story starts with may have no record of where focus was.
  return audit.report(rule, popup, message, { severity: wasClosed ? 'error' : 'note' });
}

/** A menu or a list may keep Tab to itself, but must not stay open once focus has gone elsewhere. */
export async function checkTabOut(audit: Audit, rule: Rule, open: OpenPopup): Promise<Attempt> {
  const { popup, opener, wasClosed } = open;
  // One that is in the page's flow covers nothing.
  if (!opener || !wasClosed || popup.layer === null) return 'inapplicable';
  for (const key of ['Tab', 'Shift+Tab']) {
    await audit.reset();
    if (!(await audit.pressAndKeepsFocus(key))) continue;
    const isRight = (page: PageSnapshot): boolean =>
      isClosed(page, open) ||
      // Beyond the story there is nothing whose focus the page could see.
      page.hasLeft ||
      page.focused?.isFocusGuard ||
      isInPopup(page, open, page.focused) ||
      isBackOn(page, opener);
    if (await audit.eventually(isRight)) continue;
    const { focused } = audit.page;
    // A button that clears or opens the field is a part of the same widget.
    const isOwnButton =
      focused?.role === 'button' &&
      opener.role === 'combobox' &&
      (await audit.session.call('isBeside', focused.id, [opener.id]));
    if (isOwnButton) continue;
    const message = `It stays open once ${key} has taken focus to ${focused?.target}. Close it when focus leaves.`;
    return audit.report(rule, popup, message, { key });
  }
  return 'passed';
}
