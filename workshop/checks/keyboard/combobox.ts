import type { Item } from '../../page/view.ts';
import { CELLS, DIALOGS } from '../../contract/roles.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import { clickEffects } from './effects.ts';
import type { Pattern } from './pattern.ts';
import type { View } from './view.ts';

const RULE = 'combobox-keys';
const CHOICES = ['option', 'treeitem', 'row', ...CELLS];

function popupOf(view: View, box: Item): Item | undefined {
  const named = view.get(box.id)?.controls ?? box.controls;
  const popups = view
    .withRole('listbox', 'grid', 'tree', ...DIALOGS)
    .filter((each) => !view.contains(each, box));
  return (
    popups.find((each) => view.ancestry(each).some(({ id }) => named.includes(id))) ??
    // An open list may make its combobox inert, and then that is not in view.
    (view.get(box.id)?.state.expanded === 'false'
      ? undefined
      : popups.findLast(({ layer }) => layer !== null))
  );
}

/** Gives the key that opened it. One that suggests as you type may need a letter first. */
async function open(audit: Audit, box: Item): Promise<string | undefined> {
  if (!popupOf(audit.view, box)) await audit.focus(box);
  if (popupOf(audit.view, box)) return 'ArrowDown';
  const typed = box.tag === 'input' ? ['a', 'e'] : ['Enter', 'Space'];
  for (const key of ['ArrowDown', 'Alt+ArrowDown', ...typed]) {
    await audit.press(key);
    if (await audit.comesTrue((view) => popupOf(view, box) !== undefined)) return key;
    if (key.length === 1) await audit.press('Backspace');
  }
  return undefined;
}

async function reportUnopened(audit: Audit, box: Item): Promise<Attempt> {
  await audit.restart();
  await clickEffects(audit, box, false);
  if (popupOf(audit.view, box)) {
    return audit.report(
      RULE,
      box,
      'A click opens its list, but no key does. Open it on ArrowDown.',
      { key: 'ArrowDown' },
    );
  }
  const reason = 'Its list did not open for any key or a click. Add a story that opens it.';
  return audit.skip(RULE, box, reason);
}

export const combobox: Pattern = {
  find: (view) =>
    view
      .withRole('combobox')
      .filter(
        (item) =>
          item.tag !== 'select' &&
          item.isTabStop &&
          !item.isDisabled &&
          item.state.readonly !== 'true',
      ),
  async check(audit, box) {
    const key = await open(audit, box);
    const popup = popupOf(audit.view, box);
    if (!key || !popup) return reportUnopened(audit, box);
    if (DIALOGS.includes(popup.role)) {
      audit.openings.push({ opener: box, key });
      return HOLDS;
    }

    const choice = (view: View): Item | undefined => view.closest(view.current, CHOICES);
    const isClosed = (view: View): boolean => !popupOf(view, box);
    const options = audit.view
      .inside(popup)
      .filter((item) => CHOICES.includes(item.role) && !item.isDisabled);
    if (!audit.view.contains(popup, audit.view.focused)) await audit.focus(box);
    const from = choice(audit.view);
    const arrow = from && from.id === options.at(-1)?.id ? 'ArrowUp' : 'ArrowDown';
    const moved =
      options.length > (from ? 1 : 0)
        ? await audit.expect(RULE, box, {
            key: arrow,
            should: 'move to an option, by focus or by aria-activedescendant',
            test: (view) => choice(view) !== undefined && choice(view)?.id !== from?.id,
          })
        : audit.skip(
            RULE,
            box,
            'Its list has no option to move to, so the arrow keys and Enter were not tried.',
          );
    // A list that is always on show, as in a command palette, has nothing to close.
    if (popup.layer === null || popup.layer === box.layer) return moved;
    if (holds(moved)) {
      await audit.expect(RULE, box, {
        key: 'Enter',
        should: 'choose the option',
        test: () => audit.hasActed,
      });
      if (!(await open(audit, box)))
        return audit.skip(
          RULE,
          box,
          'Its list did not open again after a choice, so Escape was not tried.',
        );
    }
    const closed = await audit.expect(RULE, box, {
      key: 'Escape',
      should: 'close its list',
      test: isClosed,
    });
    if (!holds(closed) || !audit.view.get(box.id)) return closed;
    if (await audit.comesTrue((view) => view.focused?.id === box.id)) return HOLDS;
    return audit.report(RULE, box, 'When its list closes, focus should be on it. Move focus back.');
  },
};
