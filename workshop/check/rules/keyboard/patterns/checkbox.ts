import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { unfocused, type Pattern } from '../verdict.ts';
import { pressOn } from './button.ts';
import { pressRows, type Row } from './table.ts';

export const CHECKBOX_KEYS: Rule = {
  id: 'checkbox-keys',
  basis: 'apg',
  finds: 'Space does not toggle a checkbox or a switch.',
  why: 'Keyboard and screen reader users toggle a checkbox or a switch with Space, and cannot change this one.',
  fix: 'Use `<input type="checkbox">`, with `role="switch"` if it is one.',
  example: pageExample(`
- <div role="switch" aria-checked="false" tabindex="0" onclick="this.ariaChecked = 'true'">Fast</div>
+ <label><input type="checkbox" role="switch"> Fast</label>
`),
};

/** The same pattern serves switches. */
export const checkbox: Pattern = {
  fits: ({ role, isTabStop, isDisabled, state }) =>
    ['checkbox', 'switch'].includes(role) && isTabStop && !isDisabled && state.readonly !== 'true',
  async *check(scope, widget) {
    const at = await scope.explorer.focus(scope.start, widget);
    if (!at) return yield unfocused(CHECKBOX_KEYS, widget);
    const toggling: Row = {
      keys: ['Space'],
      when: () => true,
      should: 'toggle it',
      holds: ({ page }) => page.get(widget.id)?.state.checked !== widget.state.checked,
      need: 'if-a-click-does',
    };
    yield* pressRows(scope, { rule: CHECKBOX_KEYS, widget, rows: [toggling] }, at);
    await pressOn(scope.explorer, await scope.explorer.press(at, 'Space'));
  },
};
