import { sideOf } from '../../../../contract/geometry.ts';
import { CELLS, DIALOGS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { isClosed, newPopup, type OpenPopup } from '../../../explorer/popups.ts';
import { hasActed, type Position } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { checkEscape, checkTabOut } from '../popups/closing.ts';
import {
  fault,
  PASSED,
  unfocused,
  untestable,
  type Pattern,
  type Scope,
  type Verdicts,
} from '../verdict.ts';
import { pressRows, type Row } from './table.ts';

export const COMBOBOX_KEYS: Rule = {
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

const optionsIn = (page: PageSnapshot, popup: PageElement): PageElement[] =>
  page
    .inside(popup)
    .filter((each) => CHOICES.includes(each.role) && !each.isDisabled)
    .filter((each) => each.role !== 'row' || !page.closest(page.current, CELLS));

/** Options may lie in a grid, so it is their place on the screen that says which is next. */
function arrowRow(popup: PageElement, side: 'after' | 'before'): Row {
  return {
    keys: [side === 'after' ? 'ArrowDown' : 'ArrowUp'],
    when(page) {
      const current = choiceIn(page)?.box;
      const liesAhead = ({ box }: PageElement): boolean =>
        (current ? sideOf(box, current, 'y') : 'after') === side;
      return optionsIn(page, popup).some(liesAhead);
    },
    should: `move to ${side === 'after' ? 'an option' : 'the option above'}, by focus or by aria-activedescendant`,
    holds: ({ from, page }) => !!choiceIn(page) && choiceIn(page)?.id !== choiceIn(from.page)?.id,
    repeats: true,
  };
}

/** Gives a place in the list, one key further on if there is one. */
async function* checkList(
  scope: Scope,
  box: PageElement,
  popup: PageElement,
  more: Row[],
): Verdicts<Position> {
  const { explorer, start } = scope;
  const isInList = start.page.contains(popup, start.page.focused);
  const at = isInList ? start : ((await explorer.focus(start, box)) ?? start);
  if (optionsIn(at.page, popup).length === 0) {
    const reason = 'Its list has no option to move to, so the arrow keys and Enter were not tried.';
    yield untestable(reason, COMBOBOX_KEYS, box);
  }
  const rows = [arrowRow(popup, 'after'), arrowRow(popup, 'before'), ...more];
  const visited = yield* pressRows(scope, { rule: COMBOBOX_KEYS, widget: box, rows }, at);
  return visited?.slice(1, 2).find(({ page }) => page.get(popup.id)) ?? at;
}

export async function* checkOpenCombobox(
  scope: Scope,
  open: OpenPopup,
  box: PageElement,
): Verdicts {
  const choosing: Row = {
    keys: ['Enter'],
    when: (page) => choiceIn(page)?.isDisabled === false,
    should: 'choose the option',
    holds: (step) => hasActed(step) || isClosed(step.page, open),
  };
  const at = yield* checkList(scope, box, open.popup, [choosing]);
  yield* checkEscape(scope, COMBOBOX_KEYS, open, at);
  yield* checkTabOut(scope, COMBOBOX_KEYS, open);
}

async function* checkOpening({ explorer, start }: Scope, box: PageElement): Verdicts {
  const at = await explorer.focus(start, box);
  if (!at || popupOf(at.page, box)) return yield at ? PASSED : unfocused(COMBOBOX_KEYS, box);
  const down = await explorer.press(at, 'ArrowDown');
  const tried: Position[] = [];
  // One that suggests as you type may need a letter first.
  const others = box.tag === 'input' ? ['a', 'e', 'o'] : ['Enter', 'Space'];
  for (const key of ['ArrowDown', 'Alt+ArrowDown', ...others]) {
    const step = await explorer.press(at, key);
    if (popupOf(step.page, box) || newPopup(step, box)) return yield PASSED;
    tried.push(step);
  }
  const click = await explorer.click(start, box);
  if (!click || !popupOf(click.page, box)) {
    const reason = 'Its list did not open for any key or a click. Add a story that opens it.';
    return yield untestable(reason, COMBOBOX_KEYS, box);
  }
  const message = 'A click opens its list, but no key does. Open it on ArrowDown.';
  yield fault(COMBOBOX_KEYS, box, down, message, { key: 'ArrowDown', evidence: [click, ...tried] });
}

export const combobox: Pattern = {
  fits: ({ role, tag, isTabStop, isDisabled, state }) =>
    role === 'combobox' &&
    isTabStop &&
    tag !== 'select' &&
    !isDisabled &&
    !(state.readonly === 'true' && !state.expanded),
  async *check(scope, box) {
    const popup = popupOf(scope.start.page, box);
    if (!popup) yield* checkOpening(scope, box);
    // A list that is always on show, as in a command palette, has nothing to close.
    else if (!DIALOGS.includes(popup.role)) yield* checkList(scope, box, popup, []);
  },
};
