import { CELLS } from '../../contract/roles.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import { checkOneTabStop, enter, type Composite } from './composite.ts';
import { checkStateChange } from './effects.ts';
import type { PageSnapshot } from './page-snapshot.ts';
import { UP_AND_DOWN, sideways, type Arrows, type Pattern } from './pattern.ts';
import { checkOpening } from './tree.ts';

const RULE = 'grid-keys';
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
  if (parts.length < 2) return HOLDS;
  if (at < 0) {
    const reason = `Focus did not rest where a key could move to the next ${part}, so that was not tried.`;
    return audit.skip(RULE, widget, reason);
  }
  const [next, previous] = arrows;
  for (const key of at < parts.length - 1 ? [next, previous] : [previous, next]) {
    const { current } = audit.page;
    const moved = await audit.expect(RULE, widget, {
      key,
      should: `move to the ${key === next ? 'next' : 'previous'} ${part}`,
      // A calendar may draw another month, in the same elements or in a new grid.
      test: (now) =>
        now.closest(now.current, ['grid', 'treegrid']) !== undefined &&
        (now.current?.id !== current?.id || now.current?.name !== current?.name),
    });
    if (!holds(moved)) return moved;
  }
  return HOLDS;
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

  await audit.restart();
  const entered = await enter(audit, cells);
  if (!holds(entered)) return entered;
  // The day that has focus at first is often the chosen one.
  await audit.press(sideways(cells.widget)[0]);
  const day = audit.page.current;
  if (!day || day.isDisabled) return HOLDS;
  return checkStateChange(audit, day, {
    rule: RULE,
    keys: ['Enter', 'Space'],
    verb: 'choose',
    fix: 'Handle that key.',
    hasHappened: () => audit.had('dom'),
  });
}

/** Tree grids too. Focus may rest on a row, on a cell, or on a control in a cell. */
export const grid: Pattern = {
  rule: RULE,
  find: (page) => page.withRole('grid', 'treegrid').filter((each) => !page.comboboxOf(each)),
  async check(audit, widget) {
    const cells: Composite = { rule: RULE, widget, roles: CELLS };
    const entered = await enter(audit, cells);
    if (!holds(entered)) return entered;
    // A grid may take focus itself, and pass it to a cell with the first key.
    if (audit.page.current?.id === widget.id) await audit.press('ArrowDown');

    const [first, second] = audit.page.members(widget, ['row']);
    // Rows that lie side by side, such as tags, are a list and are crossed sideways.
    const isLine = first && second && second.box.y < first.box.y + first.box.height / 2;
    const moved = await checkAxis(audit, widget, 'row', isLine ? sideways(widget) : UP_AND_DOWN);
    if (moved.result === 'fails') return moved;
    // On a cell of a tree grid, the arrows move sideways. They open only a row that has focus itself.
    if (widget.role === 'treegrid' && audit.page.current?.role === 'row')
      await checkOpening(audit, { ...cells, roles: ['row'] });
    else await checkAxis(audit, widget, 'cell', sideways(widget));
    await checkOneTabStop(audit, cells);

    if (!isCalendar(audit.page, widget)) return HOLDS;
    await audit.restart();
    const again = await enter(audit, cells);
    return holds(again) ? checkCalendar(audit, cells) : again;
  },
};
