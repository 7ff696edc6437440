import type { Rule } from '../../../model/rule.ts';
import { rovingExample } from '../examples.ts';
import type { Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import { arrowRows, arrowsOf, choosingRow, currentItem, endRows, membersOf } from './line.ts';
import type { Row } from './table.ts';

const MARKUP = `
  <div role="tablist">
    <button role="tab" aria-selected="true" tabindex="0">Figs</button>
    <button role="tab" aria-selected="false" tabindex="-1">Plums</button>
  </div>
`;

export const TABS_KEYS: Rule = {
  id: 'tabs-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move, or no key selects.',
  why: 'Tab stops at the selected tab only, so without the arrow keys a keyboard user never sees the other panels.',
  fix: 'Move focus with Left and Right, wrapping at the ends. Select on focus, or with Enter and Space.',
  example: rovingExample(MARKUP, ['ArrowRight', 'ArrowLeft']),
};

export const tabs: Pattern = {
  fits: ({ role }) => role === 'tablist',
  check(scope, widget) {
    const line = membersOf(widget, ['tab']);
    // Each tab that focus does not select is chosen, so that its panel is seen.
    const choosing = line.items(scope.start.page).map((tab): Row => {
      const row = choosingRow(line, ['Enter', 'Space']);
      return { ...row, when: (page) => row.when(page) && currentItem(page, line)?.id === tab.id };
    });
    return checkComposite(scope, TABS_KEYS, line, [
      ...arrowRows(line, arrowsOf(widget, 'horizontal').along, true),
      ...endRows(line, 'optional'),
      ...choosing,
    ]);
  },
};
