import { sideOf } from '../../../../contract/geometry.ts';
import { CELLS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { had, hasMoved } from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import { rovingExample } from '../examples.ts';
import type { Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import {
  arrowRows,
  choosingRow,
  currentItem,
  endRows,
  membersOf,
  sideways,
  UP_AND_DOWN,
  type Line,
} from './line.ts';
import { probe, type Row } from './table.ts';
import { openingRows } from './tree.ts';

const MARKUP = `
  <table role="grid" aria-label="Fruit">
    <tr><td tabindex="0">Fig</td></tr>
    <tr><td tabindex="-1">Plum</td></tr>
  </table>
`;

export const GRID_KEYS: Rule = {
  id: 'grid-keys',
  basis: 'apg',
  finds: 'The arrow keys, Home or End do not move between cells.',
  why: 'In a grid a screen reader hands the arrow keys to the page. If the page ignores them, its user cannot read the cells.',
  fix: 'Move between cells with the arrow keys, Home and End. For data that is only read, use a plain `<table>`.',
  example: rovingExample(MARKUP, ['ArrowDown', 'ArrowUp']),
};

const DAYS_IN_A_MONTH = 28;

/** Focus may rest on a row, on a cell, or on a control in a cell. */
function lineOf(widget: PageElement, part: 'row' | 'cell'): Line {
  return {
    widget,
    items(page) {
      const parts = page.members(widget, part === 'row' ? ['row'] : CELLS);
      const row = page.closest(page.current, CELLS)?.parent;
      const stops = page.elements.filter(
        ({ isFocusable, isDisabled }) => isFocusable && !isDisabled,
      );
      const withStops = new Set(stops.flatMap((each) => page.ancestry(each)));
      return parts
        .filter((each) => part === 'row' || each.parent === row)
        .filter((each) => withStops.has(each) || page.current !== page.focused);
    },
    // A calendar may draw another month, in the same elements or in a new grid.
    hasMoved: (step) =>
      step.page.closest(step.page.current, ['grid', 'treegrid']) !== undefined &&
      (hasMoved(step) || step.page.current?.name !== step.from.page.current?.name),
  };
}

function isCalendar(page: PageSnapshot, widget: PageElement): boolean {
  const cells = page.members(widget, CELLS);
  const days = cells.filter(({ name }) => /\b\d\d?(st|nd|rd|th)?\b/.test(name));
  const [week] = page.members(widget, ['row']).slice(-2);
  const columns = cells.filter(({ parent }) => parent === week?.id).length;
  return days.length >= DAYS_IN_A_MONTH && [7, 8].includes(columns);
}

/** A calendar draws its days anew for each month, and must take focus along. */
function calendarRows(days: Line): Row[] {
  const isOnDay = (page: PageSnapshot): boolean => currentItem(page, days) !== undefined;
  const choosing = choosingRow(days, ['Enter', 'Space']);
  return [
    probe('PageDown', isOnDay),
    probe('PageUp', isOnDay),
    { ...choosing, holds: (step) => had(step, 'dom'), about: ({ current }) => current },
  ];
}

/** Tree grids too. */
export const grid: Pattern = {
  fits: (element, page) => ['grid', 'treegrid'].includes(element.role) && !page.comboboxOf(element),
  check(scope, widget) {
    const { page } = scope.start;
    const rows = lineOf(widget, 'row');
    const cells = lineOf(widget, 'cell');
    const [first, second] = page.members(widget, ['row']);
    // Rows that lie side by side, such as tags, are a list and are crossed sideways.
    const isList = first && second && sideOf(second.box, first.box, 'y') !== 'after';
    return checkComposite(scope, GRID_KEYS, membersOf(widget, CELLS), [
      ...arrowRows(rows, isList ? sideways(widget) : UP_AND_DOWN),
      ...(widget.role === 'treegrid' ? openingRows(rows, sideways(widget)) : []),
      ...arrowRows(cells, sideways(widget)),
      ...endRows(cells),
      ...(isCalendar(page, widget) ? calendarRows(cells) : []),
    ]);
  },
};
