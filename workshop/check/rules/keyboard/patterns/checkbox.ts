import type { PageElement } from '../../../../page/snapshot.ts';
import type { Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { checkStateIsShown } from '../laws/shown.ts';
import { restsAlike } from '../pointer/click.ts';
import { fault, unfocused, type Pattern, type Scope, type Verdicts } from '../verdict.ts';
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

/** A hidden input has a box that is drawn for it, which must follow the key as it does a click. */
async function* checkDrawing({ explorer, start }: Scope, input: PageElement, step: Step): Verdicts {
  const [label] = input.controls;
  if (label === undefined || step.changed.some((id) => id !== input.id)) return;
  const click = await explorer.click(start, { id: label, target: input.target }, true);
  const isAlike =
    click?.page.get(input.id)?.state.checked === step.page.get(input.id)?.state.checked;
  if (!click || !isAlike || click.changed.every((id) => id === input.id)) return;
  if (await restsAlike(explorer, click, step)) return;
  const message =
    'Space toggles it, and the page does not then look as it does after a click. Draw it from its change event, or from :checked.';
  yield fault(CHECKBOX_KEYS, input, step, message, { key: 'Space', evidence: [click] });
}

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
    const step = await scope.explorer.press(at, 'Space');
    yield* checkStateIsShown(scope, step);
    await pressOn(scope.explorer, step);
    if (widget.isNative && toggling.holds(step)) yield* checkDrawing(scope, widget, step);
  },
};
