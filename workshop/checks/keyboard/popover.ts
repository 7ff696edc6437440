import type { Item } from '../../page/view.ts';
import { COMPOSITES, CONTROLS } from '../../contract/roles.ts';
import type { RuleId } from '../rules.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

type IsInside = (view: View, item?: Item) => boolean;

/** With no role, and no button that says it controls it, a layer may or may not be a dialog. */
async function noteUnnamedDialog(audit: Audit, popup: Item, isInside: IsInside): Promise<Attempt> {
  const spot = await audit.session.call('floatingPanel', popup.id);
  if (!spot) return HOLDS;
  const note = (rule: RuleId, what: string): Promise<Attempt> =>
    audit.report(
      rule,
      spot,
      `It looks like a dialog, and ${what} If it is one, use <dialog> with showModal().`,
      { severity: 'note' },
    );
  if (!isInside(audit.view, audit.view.focused)) await note('modal-focus', 'does not take focus.');
  const last = audit.view.items.findLast((item) => item.isTabStop && isInside(audit.view, item));
  if (last && (await audit.focus(last))) {
    await audit.press('Tab');
    if (audit.view.get(last.id) && !isInside(audit.view, audit.view.focused))
      await note('modal-containment', 'stays open when Tab leaves it.');
    await audit.focus(last);
  }
  await audit.press('Escape');
  if (await audit.comesTrue((view) => !view.get(popup.id))) return HOLDS;
  return note('modal-escape', 'Escape does not close it.');
}

/** For a layer that a press has opened, and that leaves the rest of the page in use. */
export async function checkPopover(audit: Audit, popup: Item, opener: Item): Promise<Attempt> {
  const isInside: IsInside = (view, item) =>
    view.contains(popup, item) ||
    (popup.role !== 'dialog' && popup.layer !== null && item?.layer === popup.layer);
  const hasControls = audit.view.items.some(
    (item) => CONTROLS.includes(item.role) && isInside(audit.view, item),
  );
  const isOwned = popup.role === 'dialog' || audit.view.get(opener.id)?.state.expanded === 'true';
  // A menu or a list has a pattern of its own.
  if (COMPOSITES.includes(popup.role)) return HOLDS;
  if (!isOwned) return hasControls ? noteUnnamedDialog(audit, popup, isInside) : HOLDS;

  if (hasControls && !isInside(audit.view, audit.view.focused)) {
    await audit.press('Tab');
    if (!(await audit.comesTrue((view) => isInside(view, view.focused)))) {
      const isLost = !audit.view.get(popup.id) || audit.view.hasLeft;
      const message = `It does not take focus, and Tab from ${opener.target} passes it by. Move focus into it when it opens, or put it after its button.`;
      return audit.report('popover-keys', popup, message, {
        key: 'Tab',
        severity: isLost || popup.role === 'dialog' ? 'error' : 'note',
      });
    }
  }
  const closed = await audit.expect('popover-keys', popup, {
    key: 'Escape',
    should: 'close it',
    isOptional: popup.role !== 'dialog',
    test: (view) => !view.get(popup.id),
  });
  if (!holds(closed) || (await audit.comesTrue((view) => view.focused !== undefined)))
    return closed;
  const message = `When it closes, focus falls to <body>. Move focus back to ${opener.target}.`;
  return audit.report('focus-lost', popup, message, { key: 'Escape' });
}
