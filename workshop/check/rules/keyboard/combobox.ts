import { CELLS, DIALOGS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkInView } from './arrows.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit, OpenPopup } from './audit.ts';
import { checkEscape, checkTabOut, isClosed } from './closing.ts';
import { clickResult } from './effects.ts';
import { queueState } from './opening.ts';
import type { Pattern } from './pattern.ts';

const COMBOBOX_KEYS: Rule = {
  id: 'combobox-keys',
  basis: 'apg',
  finds: 'Its list does not open, move, choose or close.',
  why: 'A keyboard user cannot open the list, move in it or leave it, and so cannot choose from it.',
  fix: 'Open it with Down, move with Up and Down, choose with Enter and close with Escape. A `<select>` or a `<datalist>` does all this.',
  example: pageExample(`
- <input role="combobox" aria-label="Fruit" aria-expanded="false" aria-controls="list"
-   onclick="this.ariaExpanded = 'true'; this.nextElementSibling.hidden = false">
- <div id="list" role="listbox" aria-label="Fruit" hidden><div role="option">Fig</div></div>
+ <select aria-label="Fruit"><option>Fig</option><option>Plum</option></select>
`),
};

const MOST_STEPS = 12;
const CHOICES = ['option', 'treeitem', 'row', ...CELLS];

function popupOf(page: PageSnapshot, box: PageElement): PageElement | undefined {
  const named = page.get(box.id)?.controls ?? box.controls;
  const popups = page
    .withRole('listbox', 'grid', 'tree', ...DIALOGS)
    .filter((each) => !page.contains(each, box));
  return (
    popups.find((each) => page.ancestry(each).some(({ id }) => named.includes(id))) ??
    // An open list may make its combobox inert, and the snapshot then leaves the combobox out.
    (page.get(box.id)?.state.expanded === 'false'
      ? undefined
      : popups.findLast(({ layer }) => layer !== null))
  );
}

const choiceIn = (page: PageSnapshot): PageElement | undefined =>
  page.closest(page.current, CHOICES);

/** Down must go through the options, and Up back. */
async function checkArrows(audit: Audit, box: PageElement, popup: PageElement): Promise<Attempt> {
  const options = (): PageElement[] =>
    audit.page
      .inside(popup)
      .filter((each) => CHOICES.includes(each.role) && !each.isDisabled)
      .filter((each) => each.role !== 'row' || !audit.page.closest(audit.page.current, CELLS));
  if (options().length === 0) {
    const reason = 'Its list has no option to move to, so the arrow keys and Enter were not tried.';
    return audit.skip(COMBOBOX_KEYS, box, reason);
  }
  const move = async (key: string): Promise<Attempt> => {
    const from = choiceIn(audit.page);
    const moved = await audit.expect(COMBOBOX_KEYS, box, {
      key,
      should: `move to ${key === 'ArrowUp' ? 'the option above' : 'an option'}, by focus or by aria-activedescendant`,
      test: (page) => choiceIn(page) !== undefined && choiceIn(page)?.id !== from?.id,
    });
    return holds(moved) ? checkInView(audit, COMBOBOX_KEYS, box, key) : moved;
  };
  /** Whether there is an option on a lower or a higher line than the current one. */
  const hasOption = (where: 'below' | 'above'): boolean => {
    const current = choiceIn(audit.page)?.box;
    if (!current) return where === 'below';
    return options().some(({ box: { y, height } }) =>
      where === 'below' ? y >= current.y + current.height / 2 : y + height / 2 <= current.y,
    );
  };

  const trials = [
    ['ArrowDown', 'below', MOST_STEPS],
    ['ArrowUp', 'above', 1],
    // One that opened on its last option has not yet moved down.
    ['ArrowDown', 'below', 1],
  ] as const;
  for (const [key, where, most] of trials) {
    for (let steps = 0; steps < most && hasOption(where); steps++) {
      const moved = await move(key);
      if (!holds(moved)) return moved;
    }
  }
  return 'passed';
}

/** For a combobox whose list is open. */
export async function checkOpenCombobox(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const { popup, opener: box } = open;
  if (!box) return 'inapplicable';
  const goIn = async (): Promise<void> => {
    await audit.reset();
    if (!audit.page.contains(popup, audit.page.focused)) await audit.focus(box);
  };
  await goIn();
  const moved = await checkArrows(audit, box, popup);
  if (holds(moved)) {
    await audit.expect(COMBOBOX_KEYS, box, {
      key: 'Enter',
      should: 'choose the option',
      test: (page) => audit.hasActed || isClosed(page, open),
    });
  }
  await goIn();
  await checkEscape(audit, COMBOBOX_KEYS, open);
  return checkTabOut(audit, COMBOBOX_KEYS, open);
}

/** One that suggests as you type may need a letter first. */
async function checkOpening(audit: Audit, box: PageElement): Promise<Attempt> {
  const typed = box.tag === 'input' ? ['a', 'e', 'o'] : ['Enter', 'Space'];
  const opensWith = async (input: () => Promise<unknown>): Promise<boolean> => {
    const before = audit.page;
    await input();
    if (!(await audit.eventually((page) => popupOf(page, box) !== undefined))) return false;
    queueState(audit, before, box, popupOf(audit.page, box));
    return true;
  };
  if (await opensWith(() => audit.focus(box))) return 'passed';
  for (const key of ['ArrowDown', 'Alt+ArrowDown', ...typed]) {
    if (await opensWith(() => audit.press(key))) return 'passed';
    if (key.length === 1) await audit.press('Backspace');
  }

  await audit.reset();
  await clickResult(audit, box, false);
  if (popupOf(audit.page, box)) {
    const message = 'A click opens its list, but no key does. Open it on ArrowDown.';
    return audit.report(COMBOBOX_KEYS, box, message, { key: 'ArrowDown' });
  }
  const reason = 'Its list did not open for any key or a click. Add a story that opens it.';
  return audit.skip(COMBOBOX_KEYS, box, reason);
}

export const combobox: Pattern = {
  rule: COMBOBOX_KEYS,
  find: (page) =>
    page.tabStops.filter(
      ({ role, tag, isDisabled, state }) =>
        role === 'combobox' &&
        tag !== 'select' &&
        !isDisabled &&
        !(state.readonly === 'true' && !state.expanded),
    ),
  async check(audit, box) {
    const popup = popupOf(audit.page, box);
    if (!popup) return checkOpening(audit, box);
    // A list that is always on show, as in a command palette, has nothing to close.
    if (!(await audit.focus(box))) return audit.skipUnfocused(COMBOBOX_KEYS, box);
    return DIALOGS.includes(popup.role) ? 'inapplicable' : checkArrows(audit, box, popup);
  },
};
