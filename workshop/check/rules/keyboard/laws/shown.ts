// The reverse of what is seen being told: a change in a control's state changes its look.
import type { Effect } from '../../../../page/effects.ts';
import { keyOf, stillFocused, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Scope, type Verdicts } from '../verdict.ts';

export const STATE_NOT_SHOWN: Rule = {
  id: 'state-not-shown',
  basis: 'advice',
  level: 'note',
  finds: 'A key changes a control’s `aria-pressed` or `aria-checked`, and not how it looks.',
  why: 'A sighted user cannot tell whether the press has worked, or whether the control is on.',
  fix: 'Draw the state from its attribute, and let no style for focus cover that.',
  example: pageExample(`
+ <style>[aria-pressed=true] { background: #124; color: white }</style>
  <button aria-pressed="false" onclick="this.ariaPressed = this.ariaPressed === 'false'">Bold</button>
`),
};

/** Only a control that seems unchanged has all its styles read, as that is too slow for each step. */
export async function* checkStateIsShown({ explorer }: Scope, step: Step): Verdicts {
  const { from, focus, effects, changed, shown } = step;
  const control = stillFocused(step);
  const before = from.page.get(control?.id);
  // The browser draws a native check box.
  if (!control || control.tag === 'input' || focus?.seen !== from.focus?.seen) return;
  const state = ['pressed', 'checked'].find((name) => control.state[name] !== before?.state[name]);
  const isOwn = (effect: Effect): boolean =>
    effect.kind !== 'dom' || effect.detail.includes(`aria-${state}=`);
  const isAlone = shown.length === 0 && changed.every((id) => id === control.id);
  if (!state || !isAlone || !effects.every(isOwn)) return;
  // Controls of one kind are styled alike, so the first stands for all.
  const first = from.page.elements.find((each) => each.kind === before?.kind && !each.isDisabled);
  if (first !== before) return;
  const after = await explorer.ask(step, 'wholeDrawing', control.id);
  if (after !== (await explorer.ask(from, 'wholeDrawing', control.id))) return;
  const message = `${keyOf(step)} changes its aria-${state}, and it looks the same while it has focus. Give that state a look of its own.`;
  yield fault(STATE_NOT_SHOWN, control, step, message);
}
