import { sideOf } from '../../../../contract/geometry.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { hasMoved } from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import { rovingExample } from '../examples.ts';
import type { Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import {
  arrowRows,
  arrowsOf,
  choosingRow,
  currentItem,
  endRows,
  membersOf,
  type Arrows,
  type Line,
} from './line.ts';

const MARKUP = `
  <div role="listbox" aria-label="Fruit">
    <div role="option" aria-selected="true" tabindex="0">Fig</div>
    <div role="option" aria-selected="false" tabindex="-1">Plum</div>
  </div>
`;

export const LISTBOX_KEYS: Rule = {
  id: 'listbox-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move, or no key selects.',
  why: 'A listbox is one tab stop, so without Up and Down a keyboard user cannot get to the other options.',
  fix: 'Move with Up and Down, and select on focus or with Space. A `<select>` does all this.',
  example: rovingExample(MARKUP, ['ArrowDown', 'ArrowUp']),
};

/** Options may wrap into rows, as days or swatches do. An arrow may then go to the next one or the next row. */
function lineAlong(options: Line, [key]: Arrows, start: PageSnapshot): Line {
  const [first, ...others] = options.items(start);
  const isLevel = (a: PageElement, b: PageElement, axis: 'x' | 'y'): boolean =>
    sideOf(b.box, a.box, axis) === 'level';
  const inFirstRow = others.filter((each) => first && isLevel(first, each, 'y'));
  if (inFirstRow.length === 0 || inFirstRow.length === others.length) return options;
  return {
    widget: options.widget,
    items(page) {
      const current = currentItem(page, options);
      const axis = key === 'ArrowDown' ? 'x' : 'y';
      return options.items(page).filter((each) => !current || isLevel(current, each, axis));
    },
    hasMoved,
  };
}

export const listbox: Pattern = {
  fits: (element, page) => element.role === 'listbox' && !page.comboboxOf(element),
  check(scope, widget) {
    const line = membersOf(widget, ['option']);
    const { along } = arrowsOf(widget, 'vertical');
    return checkComposite(scope, LISTBOX_KEYS, line, [
      ...arrowRows(lineAlong(line, along, scope.start.page), along),
      ...endRows(line, 'optional'),
      choosingRow(line, ['Space', 'Enter']),
    ]);
  },
};
