// Keys do nothing that a pointer cannot.
import { isRemoval } from '../../../explorer/effects.ts';
import { isChosen } from '../../../explorer/page-snapshot.ts';
import { hasActed, hasCalled, keyOf, type Position, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, PASSED, type Law, type Pattern, type Scope, type Verdicts } from '../verdict.ts';

export const DISABLED_KEYS: Rule = {
  id: 'disabled-keys',
  basis: 'advice',
  finds: 'A key works on a control that is disabled.',
  why: 'A keyboard user can do what the page means to forbid, and is told that they cannot.',
  fix: 'Check for the disabled state in the handlers. `aria-disabled` and `pointer-events` stop no key.',
  example: pageExample(`
- <button aria-disabled="true" style="pointer-events: none" onclick="this.textContent = 'Sent'">Send</button>
+ <button disabled onclick="this.textContent = 'Sent'">Send</button>
`),
};

export const disabledIsNotChosen: Law = (step) => {
  const { current, focused } = step.page;
  const before = step.from.page.get(current?.id);
  // In a combobox's list, `aria-selected` only says where the user is.
  if (!keyOf(step) || !current?.isDisabled || !before?.isDisabled || current !== focused)
    return undefined;
  if (current.role === 'button') return undefined;
  if (!isChosen(current) || isChosen(before)) return undefined;
  const message = `${keyOf(step)} chooses it, though it is disabled. Pass over it, or move to it without choosing it.`;
  return fault(DISABLED_KEYS, current, step, message);
};

/** A disabled control may explain itself when it is pressed, and then does so for a click too. */
export async function* checkDisabled({ explorer }: Scope, at: Position): Verdicts {
  const control = at.page.current;
  // A disabled row may still open, so that the rows in it can be reached.
  if (!control || (control.state.expanded && at.page.owner(control))) return;
  for (const key of ['Enter', 'Space']) {
    const step = await explorer.press(at, key);
    const isAnswer = (each: Step): boolean =>
      hasCalled(each) || each.effects.some((effect) => effect.kind === 'dom' && !isRemoval(effect));
    if (!isAnswer(step) || at.page.hasTooltip) continue;
    const click = await explorer.click(at, control);
    if (click && hasActed(click)) return;
    const message = `It is disabled and a click does nothing, but ${key} works. Check for that state in its handler.`;
    return yield fault(DISABLED_KEYS, control, step, message, { evidence: click ? [click] : [] });
  }
  yield PASSED;
}

export const disabledControl: Pattern = {
  fits: ({ isTabStop, isDisabled, role }) =>
    isTabStop && isDisabled && ['button', 'link', 'checkbox', 'switch'].includes(role),
  async *check(scope, control) {
    const at = await scope.explorer.focus(scope.start, control);
    if (at) yield* checkDisabled(scope, at);
  },
};
