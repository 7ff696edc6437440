// What is seen is told: a lasting change in a control's look changes its accessible state.
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import {
  hasMoved,
  isActivation,
  isStep,
  keyOf,
  stillFocused,
  type Step,
} from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const STATE_NOT_TOLD: Rule = {
  id: 'state-not-told',
  basis: 'wcag',
  criterion: '4.1.2',
  finds: 'A key changes how a control looks, and not its accessible name or state.',
  why: 'A screen reader says the same before and after, so its user cannot tell what is on or which is chosen.',
  fix: 'Set `aria-pressed`, `aria-expanded`, `aria-current`, `aria-sort` or `aria-valuenow` wherever the look is set.',
  example: pageExample(`
  <style>.on { background: #124; color: white }</style>
  <button>Bold</button>
  <script>
    const button = document.querySelector('button');
+   button.ariaPressed = false;
-   button.onclick = () => button.classList.toggle('on');
+   button.onclick = () => (button.ariaPressed = button.classList.toggle('on'));
  </script>
`),
};

/** The element keeps focus through a step, and only the eye gets anything new from it. */
function isOnlyRedrawn(step: Step): boolean {
  const [before, after] = [step.from.focus, step.focus];
  if (!before || !after || !stillFocused(step)) return false;
  return (
    before.seen !== after.seen && before.styling !== after.styling && before.told === after.told
  );
}

/** A look that a second press takes back is a state, and no mere sign of having been pressed. */
export const toggleIsTold: Law = (step) => {
  const { from } = step;
  const control = stillFocused(step);
  if (!control || !isActivation(step) || !isStep(from) || keyOf(from) !== keyOf(step))
    return undefined;
  const isToggle = step.focus?.seen === from.from.focus?.seen;
  // The rule on `aria-expanded` says more of one that has it.
  if (!isToggle || !isOnlyRedrawn(from) || !isOnlyRedrawn(step) || control.state.expanded)
    return undefined;
  const message = `${keyOf(step)} switches it between two looks, and its name and state stay the same. Tell which it is in, with aria-pressed, aria-checked, aria-expanded or aria-sort.`;
  return fault(STATE_NOT_TOLD, control, step, message, { isSure: !from.isAnnounced });
};

/** An item's state may be on a control inside it. */
function toldOf(page: PageSnapshot, { id }: PageElement): string {
  const item = page.get(id);
  const parts = item ? [item, ...page.inside(item)] : [];
  return JSON.stringify(
    parts.map(({ name, isDisabled, state }) => [name, isDisabled, { ...state, tabindex: 0 }]),
  );
}

/** A highlight that goes from one item to another says which is chosen, unless it only follows focus. */
export const choiceIsTold: Law = (step) => {
  const { from, page, movedHighlight } = step;
  if (!movedHighlight || !keyOf(step) || !stillFocused(step) || hasMoved(step)) return undefined;
  const [left, marked] = [page.get(movedHighlight.from), page.get(movedHighlight.to)];
  if (!left || !marked || step.focus?.told !== from.focus?.told) return undefined;
  if ([left, marked].some((each) => toldOf(page, each) !== toldOf(from.page, each)))
    return undefined;
  // A widget's own pattern says what its arrow keys must do.
  if (!isActivation(step) && page.owner(marked)) return undefined;
  const fix = isActivation(step)
    ? 'Give it aria-current, aria-pressed or aria-selected.'
    : 'Move focus to it, or name it in aria-activedescendant.';
  const message = `${keyOf(step)} makes it look like the chosen one, and nothing tells a screen reader so. ${fix}`;
  const isSure = !step.isAnnounced || marked === page.focused;
  return fault(STATE_NOT_TOLD, marked, step, message, { isSure });
};

export const valueIsTold: Law = (step) => {
  const thumb = stillFocused(step);
  if (thumb?.role !== 'slider' || !keyOf(step)?.startsWith('Arrow') || !isOnlyRedrawn(step))
    return undefined;
  const message = `${keyOf(step)} moves it, and its aria-valuenow stays the same. Keep it in step.`;
  return fault(STATE_NOT_TOLD, thumb, step, message);
};
