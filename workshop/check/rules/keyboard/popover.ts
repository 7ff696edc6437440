import { CONTROLS } from '../../../contract/roles.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit, OpenPopup } from './audit.ts';
import { checkPageIsBack, isClosed, pressEscapeUpToTwice } from './closing.ts';
import { MODAL_FOCUS, MODAL_CONTAINMENT, MODAL_ESCAPE } from './modal.ts';
import { isInPopup } from './opening.ts';

export const POPOVER_KEYS: Rule = {
  id: 'popover-keys',
  basis: 'advice',
  finds: 'Tab does not lead into a popover, or Escape out.',
  why: 'A keyboard user opens it and then cannot get into it, or cannot get it out of the way.',
  fix: 'Move focus into it or put it straight after its button, and close it on Escape. The `popover` attribute does both.',
  example: pageExample(`
  <button aria-haspopup="dialog" aria-expanded="false">Filter</button>
  <div role="dialog" aria-label="Filter" style="position: absolute" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const popover = document.querySelector('[role=dialog]');
    function show(isOpen) {
      popover.hidden = !isOpen;
      button.ariaExpanded = isOpen;
      (isOpen ? popover.querySelector('input') : button).focus();
    }
    button.onclick = () => show(popover.hidden);
+   popover.onkeydown = ({ key }) => {
+     if (key === 'Escape') show(false);
+   };
  </script>
`),
};

/** A button that closes it, or the other half of a split button, may come first. */
const MOST_PRESSES_IN = 2;

/** With no role, and no button that says it controls it, a layer may or may not be a dialog. */
async function noteUnnamedDialog(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const spot = await audit.session.call('floatingPanel', open.popup.id);
  if (!spot) return 'inapplicable';
  const hasFocus = (): boolean => isInPopup(audit.page, open, audit.page.focused);
  const note = (rule: Rule, what: string): Promise<Attempt> =>
    audit.report(
      rule,
      spot,
      `It looks like a dialog, and ${what} If it is one, use <dialog> with showModal().`,
      { severity: 'note' },
    );
  if (!hasFocus()) await note(MODAL_FOCUS, 'does not take focus.');
  const last = audit.page.tabStops.findLast((each) => isInPopup(audit.page, open, each));
  if (last && (await audit.focus(last))) {
    await audit.press('Tab');
    if (audit.page.get(last.id) && !hasFocus())
      await note(MODAL_CONTAINMENT, 'stays open when Tab leaves it.');
    await audit.focus(last);
  }
  await audit.pressAndKeepsFocus('Escape');
  if (await audit.eventually((page) => isClosed(page, open))) return 'passed';
  return note(MODAL_ESCAPE, 'Escape does not close it.');
}

async function checkWayIn(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const { popup, opener, wasClosed } = open;
  const hasFocus = (page: PageSnapshot): boolean => isInPopup(page, open, page.current);
  if (hasFocus(audit.page)) return 'passed';
  for (const keys of [['ArrowDown'], Array.from({ length: MOST_PRESSES_IN }, () => 'Tab')]) {
    await audit.reset();
    if (opener) await audit.focus(opener);
    for (const [at, key] of keys.entries()) {
      const isPassedBy = at > 0 && audit.page.focused?.role !== 'button';
      if (isPassedBy) break;
      await audit.press(key);
      if (await audit.eventually(hasFocus)) return 'passed';
    }
  }
  const isLost = isClosed(audit.page, open) || audit.page.hasLeft;
  const message = `It does not take focus, and Tab from ${opener?.target ?? 'the page'} passes it by. Move focus into it when it opens, or put it after its button.`;
  const isSure = wasClosed && (isLost || popup.role === 'dialog');
  return audit.report(POPOVER_KEYS, popup, message, {
    key: 'Tab',
    severity: isSure ? 'error' : 'note',
  });
}

/** It may stay open when Tab leaves it, if it hides nothing or Escape still closes it. */
async function checkWayOn(audit: Audit, open: OpenPopup): Promise<Attempt> {
  await audit.reset();
  const last = audit.page.tabStops.findLast((each) => isInPopup(audit.page, open, each));
  if (last && !(await audit.focus(last))) return 'inapplicable';
  if (!(await audit.pressAndKeepsFocus('Tab'))) return 'passed';
  const { focused } = audit.page;
  if (!focused || isClosed(audit.page, open) || isInPopup(audit.page, open, focused))
    return 'passed';
  const cover = open.popup.layer ?? open.popup.id;
  if (!(await audit.session.call('isCoveredBy', focused.id, cover))) return 'passed';
  await audit.pressAndKeepsFocus('Escape');
  if (await audit.eventually((page) => isClosed(page, open))) return 'passed';
  const message = `It stays open when Tab leaves it, and hides ${focused.target}, which has focus. Close it when focus leaves.`;
  return audit.report(POPOVER_KEYS, open.popup, message, { key: 'Tab' });
}

/** For a layer that leaves the rest of the page in use, and that is neither a menu nor a list. */
export async function checkPopover(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const { popup, opener, wasClosed } = open;
  const hasControls = audit.page.elements.some(
    (each) => CONTROLS.includes(each.role) && !each.isDisabled && isInPopup(audit.page, open, each),
  );
  const isOwned = popup.role === 'dialog' || audit.page.get(opener?.id)?.state.expanded === 'true';
  if (!isOwned) return hasControls ? noteUnnamedDialog(audit, open) : 'inapplicable';

  const entered = hasControls && opener ? await checkWayIn(audit, open) : 'inapplicable';
  if (!holds(entered)) return entered;
  const test = (page: PageSnapshot): boolean => isClosed(page, open);
  await pressEscapeUpToTwice(audit, open, (key) => audit.press(key));
  if (!wasClosed && !test(audit.page))
    return audit.skipFixedValue(POPOVER_KEYS, popup, 'Escape should close it');
  const isOptional = popup.role !== 'dialog';
  const closed = await audit.judge(POPOVER_KEYS, popup, {
    key: 'Escape',
    should: 'close it',
    isOptional,
    test,
  });
  if (holds(closed)) await checkPageIsBack(audit);
  return wasClosed ? checkWayOn(audit, open) : closed;
}
