import type { Item } from '../../page/view.ts';
import { CELLS } from '../../contract/roles.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import { checkOneTabStop, enter, type Composite } from './composite.ts';
import type { Pattern } from './pattern.ts';
import { checkOpening } from './tree.ts';
import type { View } from './view.ts';

/** Tree grids too. Focus may rest on a row, on a cell, or on a control in a cell. */
export const grid: Pattern = {
  find: (view) => view.withRole('grid', 'treegrid').filter((each) => !view.comboboxOf(each)),
  async check(audit, widget) {
    const cells: Composite = { rule: 'grid-keys', widget, roles: CELLS };
    const entered = await enter(audit, cells);
    if (!holds(entered)) return entered;

    const canRest = (part: Item): boolean =>
      [part, ...audit.view.inside(part)].some((each) => each.isFocusable && !each.isDisabled) ||
      audit.view.current !== audit.view.focused;
    const move = async (
      roles: string[],
      keys: [string, string],
      should: string,
    ): Promise<Attempt> => {
      const partOf = (view: View): Item | undefined => view.closest(view.current, roles);
      const [from, { view }] = [partOf(audit.view), audit];
      const parts = view
        .members(widget, roles)
        .filter((each) => roles !== CELLS || each.parent === from?.parent)
        .filter(canRest);
      const at = parts.findIndex(({ id }) => id === from?.id);
      if (parts.length < 2) return HOLDS;
      if (at < 0)
        return audit.skip(
          cells.rule,
          widget,
          `Focus did not rest where a key could ${should}, so that was not tried.`,
        );
      const [key, back] = at < parts.length - 1 ? keys : [keys[1], keys[0]];
      const hasMoved = (now: View): boolean =>
        now.current?.id !== view.current?.id && now.contains(widget, now.current);
      const moved = await audit.expect(cells.rule, widget, { key, should, test: hasMoved });
      if (holds(moved)) await audit.press(back);
      return moved;
    };

    const sideways: [string, string] = widget.isRtl
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const [first, second] = audit.view.members(widget, ['row']);
    // Rows that lie side by side, such as tags, are a list and are crossed sideways.
    const isLine = first && second && second.box.y < first.box.y + first.box.height / 2;
    const moved = await move(
      ['row'],
      isLine ? sideways : ['ArrowDown', 'ArrowUp'],
      'move to the next row',
    );
    if (moved.result === 'fails') return moved;
    if (widget.role === 'treegrid') await checkOpening(audit, { ...cells, roles: ['row'] });
    else await move(CELLS, sideways, 'move to the next cell');
    return checkOneTabStop(audit, cells);
  },
};
