import type { Item } from '../../page/view.ts';
import { COMPOSITES, CONTROLS } from '../roles.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

/** For a layer that a press has opened, and that leaves the rest of the page in use. */
export async function checkPopover(audit: Audit, popup: Item, opener: Item): Promise<void> {
  const isInside = (view: View, item?: Item): boolean =>
    view.contains(popup, item) ||
    (popup.role !== 'dialog' && popup.layer !== null && item?.layer === popup.layer);
  const hasControls = audit.view.items.some(
    (item) => CONTROLS.includes(item.role) && isInside(audit.view, item),
  );
  // A toast also comes in a layer of its own, but no button says that it controls one.
  const isOwned = popup.role === 'dialog' || audit.view.get(opener.id)?.state.expanded === 'true';
  if (COMPOSITES.includes(popup.role) || !isOwned) return;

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
