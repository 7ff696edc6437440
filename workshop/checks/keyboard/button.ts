import type { Item } from '../../page/view.ts';
import { DIALOGS } from '../../contract/roles.ts';
import { HOLDS } from '../check.ts';
import type { Audit } from './audit.ts';
import { checkKeysMatchClick } from './effects.ts';
import type { Pattern } from './pattern.ts';
import type { View } from './view.ts';

const POPUPS = [...DIALOGS, 'menu', 'listbox'];

/** The dialog, menu or other layer that is in `after` and was not in `before`. */
export function newPopup(before: View, after: View): Item | undefined {
  const added = after.items.filter(({ id }) => !before.get(id));
  if (after.modal && after.modal.id !== before.modal?.id) return after.modal;
  const isOld = (layer: number | null): boolean =>
    layer === null || before.items.some((item) => item.layer === layer);
  return (
    added.find(({ role }) => POPUPS.includes(role)) ?? added.find(({ layer }) => !isOld(layer))
  );
}

/** Presses an item, and queues whatever that opens. Tells whether something opened. */
export async function pressToOpen(audit: Audit, opener: Item, key: string): Promise<boolean> {
  const before = audit.view;
  await audit.activate(key);
  const hasOpened = (view: View): boolean => newPopup(before, view) !== undefined;
  if (opener.state.haspopup) await audit.comesTrue(hasOpened);
  if (hasOpened(audit.view)) audit.openings.push({ opener, key });
  return hasOpened(audit.view);
}

export const button: Pattern = {
  find: (view) =>
    view
      .withRole('button')
      .filter(
        (item) => item.isTabStop && !item.isDisabled && !/file|color/.test(item.state.type ?? ''),
      ),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('button-keys', item);
    await pressToOpen(audit, item, 'Enter');
    // The browser turns keys into a click, but into no other pointer event.
    if (item.isNative && (audit.hasActed || item.pointer !== 'listener')) return HOLDS;
    await audit.restart();
    return checkKeysMatchClick(
      audit,
      'button-keys',
      item,
      item.isNative ? ['Enter'] : ['Enter', 'Space'],
    );
  },
};
