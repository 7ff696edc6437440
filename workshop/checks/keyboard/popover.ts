import type { Item } from '../../page/view.ts';
import { COMPOSITES, CONTROLS } from '../../contract/roles.ts';
import type { RuleId } from '../rules.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

type IsInside = (view: View, item?: Item) => boolean;

/** With no role, and no button that says it controls it, a layer may or may not be a dialog. */
async function noteUnnamedDialog(audit: Audit, popup: Item, isInside: IsInside): Promise<void> {
  const spot = await audit.session.call('floatingPanel', popup.id);
  if (!spot) return;
  const note = (rule: RuleId, what: string): Promise<void> =>
    audit.report(
      rule,
      spot,
      `It looks like a dialog, and ${what} If it is one, use <dialog> with showModal().`,
      'note',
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
  if (!(await audit.comesTrue((view) => !view.get(popup.id))))
    await note('modal-escape', 'Escape does not close it.');
}

/** For a layer that a press has opened, and that leaves the rest of the page in use. */
export async function checkPopover(audit: Audit, popup: Item, opener: Item): Promise<void> {
  const isInside: IsInside = (view, item) =>
    view.contains(popup, item) ||
    (popup.role !== 'dialog' && popup.layer !== null && item?.layer === popup.layer);
  const hasControls = audit.view.items.some(
    (item) => CONTROLS.includes(item.role) && isInside(audit.view, item),
  );
  const isOwned = popup.role === 'dialog' || audit.view.get(opener.id)?.state.expanded === 'true';
  if (COMPOSITES.includes(popup.role)) return;
  if (!isOwned) return hasControls ? noteUnnamedDialog(audit, popup, isInside) : undefined;

  if (hasControls && !isInside(audit.view, audit.view.focused)) {
    await audit.press('Tab');
    if (!(await audit.comesTrue((view) => isInside(view, view.focused)))) {
      const isLost = !audit.view.get(popup.id) || audit.view.hasLeft;
      const message = `It does not take focus, and Tab from ${opener.target} passes it by. Move focus into it when it opens, or put it after its button.`;
      return audit.report(
        'popover-keys',
        popup,
        message,
        isLost || popup.role === 'dialog' ? 'error' : 'note',
      );
    }
  }
  const hasClosed = await audit.expect('popover-keys', popup, {
    key: 'Escape',
    should: 'close it',
    isOptional: popup.role !== 'dialog',
    test: (view) => !view.get(popup.id),
  });
  if (hasClosed && !(await audit.comesTrue((view) => view.focused !== undefined))) {
    await audit.report(
      'focus-lost',
      popup,
      `When it closes, focus falls to <body>. Move focus back to ${opener.target}.`,
    );
  }
}
