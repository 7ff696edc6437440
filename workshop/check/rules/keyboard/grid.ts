import { CELLS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import { checkOneTabStop, enter, type Composite } from './composite.ts';
import { checkStateChange } from './effects.ts';
import { UP_AND_DOWN, sideways, type Arrows, type Pattern } from './pattern.ts';
import { checkOpening } from './tree.ts';

const GRID_KEYS: Rule = {
  id: 'grid-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move between cells.',
  why: 'In a grid a screen reader hands the arrow keys to the page. If the page ignores them, its user cannot read the cells.',
  fix: 'Move between cells with the arrow keys. For data that is only read, use a plain `<table>`.',
  example: pageExample(`
  <table role="grid" aria-label="Fruit">
    <tr><td tabindex="0">Fig</td></tr>
    <tr><td tabindex="-1">Plum</td></tr>
  </table>
  <script>
    const items = [...document.querySelectorAll('td')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowDown' || key === 'ArrowUp') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
      };
    }
  </script>
`),
};

const DAYS_IN_A_MONTH = 28;
/** Enough weeks to leave a month from any of its days. */
const MOST_STEPS = 6;

/** Moves to the next row or cell, and back. */
async function checkAxis(
  audit: Audit,
  widget: PageElement,
  part: 'row' | 'cell',
  arrows: Arrows,
): Promise<Attempt> {
  const { page } = audit;
  const roles = part === 'row' ? ['row'] : CELLS;
  const canRest = (each: PageElement): boolean =>
    [each, ...page.inside(each)].some(
      ({ isFocusable, isDisabled }) => isFocusable && !isDisabled,
    ) || page.current !== page.focused;
  const from = page.closest(page.current, roles);
  const parts = page
    .members(widget, roles)
    .filter((each) => part === 'row' || each.parent === from?.parent)
    .filter(canRest);
  const at = parts.findIndex(({ id }) => id === from?.id);
  if (parts.length < 2) return 'inapplicable';
  if (at < 0) {
    const reason = `Focus did not rest where a key could move to the next ${part}, so that was not tried.`;
    return audit.skip(GRID_KEYS, widget, reason);
  }
  const [next, previous] = arrows;
  for (const key of at < parts.length - 1 ? [next, previous] : [previous, next]) {
    const { current } = audit.page;
    const moved = await audit.expect(GRID_KEYS, widget, {
      key,
      should: `move to the ${key === next ? 'next' : 'previous'} ${part}`,
      // A calendar may draw another month, in the same elements or in a new grid.
      test: (now) =>
        now.closest(now.current, ['grid', 'treegrid']) !== undefined &&
        (now.current?.id !== current?.id || now.current?.name !== current?.name),
    });
    if (!holds(moved)) return moved;
  }
  return 'passed';
}

function isCalendar(page: PageSnapshot, widget: PageElement): boolean {
  const days = page
    .members(widget, CELLS)
    .filter(({ name }) => /\b\d\d?(st|nd|rd|th)?\b/.test(name));
  const [week] = page.members(widget, ['row']).slice(-2);
  const columns = page.members(widget, CELLS).filter(({ parent }) => parent === week?.id).length;
  return days.length >= DAYS_IN_A_MONTH && [7, 8].includes(columns);
}

/** A calendar draws its days anew for each month, and must take focus along. */
async function checkCalendar(audit: Audit, cells: Composite): Promise<Attempt> {
  for (const key of UP_AND_DOWN)
    for (let step = 0; step < MOST_STEPS; step++) await audit.press(key);
  for (const key of ['PageDown', 'PageUp', 'End', 'Home']) await audit.press(key);

  await audit.reset();
  const entered = await enter(audit, cells);
  if (!holds(entered)) return entered;
  // The day that has focus at first is often the chosen one.
  await audit.press(sideways(cells.widget)[0]);
  const day = audit.page.current;
  if (!day || day.isDisabled) return 'inapplicable';
  return checkStateChange(audit, day, {
    rule: GRID_KEYS,
    keys: ['Enter', 'Space'],
    verb: 'choose',
    fix: 'Handle that key.',
    hasHappened: () => audit.had('dom'),
  });
}

/** Tree grids too. Focus may rest on a row, on a cell, or on a control in a cell. */
export const grid: Pattern = {
  rule: GRID_KEYS,
  find: (page) => page.withRole('grid', 'treegrid').filter((each) => !page.comboboxOf(each)),
  async check(audit, widget) {
    const cells: Composite = { rule: GRID_KEYS, widget, roles: CELLS };
    const entered = await enter(audit, cells);
    if (!holds(entered)) return entered;
    // A grid may take focus itself, and pass it to a cell with the first key.
    if (audit.page.current?.id === widget.id) await audit.press('ArrowDown');

    const [first, second] = audit.page.members(widget, ['row']);
    // Rows that lie side by side, such as tags, are a list and are crossed sideways.
    const isLine = first && second && second.box.y < first.box.y + first.box.height / 2;
    const moved = await checkAxis(audit, widget, 'row', isLine ? sideways(widget) : UP_AND_DOWN);
    if (moved === 'failed') return moved;
    // On a cell of a tree grid, the arrows move sideways. They open only a row that has focus itself.
    if (widget.role === 'treegrid' && audit.page.current?.role === 'row')
      await checkOpening(audit, { ...cells, roles: ['row'] });
    else await checkAxis(audit, widget, 'cell', sideways(widget));
    await checkOneTabStop(audit, cells);

    if (!isCalendar(audit.page, widget)) return 'inapplicable';
    await audit.reset();
    const again = await enter(audit, cells);
    return holds(again) ? checkCalendar(audit, cells) : again;
  },
};
