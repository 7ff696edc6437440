import type { Item } from '../../page/view.ts';
import { CELLS } from '../../contract/roles.ts';
import { checkOneTabStop, enter, type Composite } from './composite.ts';
import type { Pattern } from './pattern.ts';
import { checkOpening } from './tree.ts';
import type { View } from './view.ts';

/** Tree grids too. Focus may rest on a row, on a cell, or on a control in a cell. */
export const grid: Pattern = {
  find: (view) => view.withRole('grid', 'treegrid').filter((each) => !view.comboboxOf(each)),
  async check(audit, widget) {
    const cells: Composite = { rule: 'grid-keys', widget, roles: CELLS };
    if (!(await enter(audit, cells))) return;

    const canRest = (part: Item): boolean =>
      [part, ...audit.view.inside(part)].some((each) => each.isFocusable && !each.isDisabled) ||
      audit.view.current !== audit.view.focused;
    const move = async (
      roles: string[],
      keys: [string, string],
      should: string,
    ): Promise<boolean> => {
      const partOf = (view: View): Item | undefined => view.closest(view.current, roles);
      const [from, { view }] = [partOf(audit.view), audit];
      const parts = view
        .members(widget, roles)
        .filter((each) => roles !== CELLS || each.parent === from?.parent)
        .filter(canRest);
      const at = parts.findIndex(({ id }) => id === from?.id);
      if (at < 0 || parts.length < 2) return true;
      const [key, back] = at < parts.length - 1 ? keys : [keys[1], keys[0]];
      const hasMoved = (now: View): boolean =>
        now.current?.id !== view.current?.id && now.contains(widget, now.current);
      if (!(await audit.expect(cells.rule, widget, { key, should, test: hasMoved }))) return false;
      await audit.press(back);
      return true;
    };

    const sideways: [string, string] = widget.isRtl
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const [first, second] = audit.view.members(widget, ['row']);
    // Rows that lie side by side, such as tags, are a list and are crossed sideways.
    const isLine = first && second && second.box.y < first.box.y + first.box.height / 2;
    if (
      !(await move(['row'], isLine ? sideways : ['ArrowDown', 'ArrowUp'], 'move to the next row'))
    )
      return;
    if (widget.role === 'treegrid') await checkOpening(audit, { ...cells, roles: ['row'] });
    else await move(CELLS, sideways, 'move to the next cell');
    await checkOneTabStop(audit, cells);
  },
};
