import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import type { Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import { arrowRows, arrowsOf, choosingRow, currentItem, isChosenIn, membersOf } from './line.ts';
import type { Row } from './table.ts';

export const RADIO_KEYS: Rule = {
  id: 'radio-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move and choose.',
  why: 'Tab stops at one radio of a group, so without the arrow keys a keyboard user cannot choose another.',
  fix: 'Use `<input type="radio">` with a shared `name`.',
  example: pageExample(`
  <div role="radiogroup" aria-label="Size">
-   <div role="radio" aria-checked="true" tabindex="0">Small</div>
-   <div role="radio" aria-checked="false" tabindex="-1">Large</div>
+   <label><input type="radio" name="size" checked> Small</label>
+   <label><input type="radio" name="size"> Large</label>
  </div>
`),
};

export const radioGroup: Pattern = {
  // Native radios get their keys from the browser, and in a toolbar the keys are the toolbar's.
  fits: (group, page) =>
    group.role === 'radiogroup' &&
    page.owner(group)?.role !== 'toolbar' &&
    group.state.readonly !== 'true' &&
    page.members(group, ['radio']).some(({ isNative }) => !isNative),
  check(scope, widget) {
    const line = membersOf(widget, ['radio']);
    const { along, across } = arrowsOf(widget, 'vertical');
    const checking: Row = {
      ...choosingRow(line, [along[0]]),
      // A move to the radio that is checked already would prove nothing.
      when: (page) =>
        currentItem(page, line) !== undefined &&
        line.items(page).every((each) => each === page.current || each.state.checked !== 'true'),
      should: 'check the radio that it moves to',
      holds: ({ page }) => isChosenIn(page, line) || !!page.current?.isDisabled,
    };
    return checkComposite(scope, RADIO_KEYS, line, [
      ...arrowRows(line, along, true),
      // Both pairs of arrows move, unless the group says which way it lies.
      ...(widget.state.orientation ? [] : arrowRows(line, across, true)),
      checking,
      choosingRow(line, ['Space']),
    ]);
  },
};
