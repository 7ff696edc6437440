import { CONTROLS } from '../../../../contract/roles.ts';
import { hasActed, hasMoved, keyOf, stillFocused } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const KEY_SCROLLS_PAGE: Rule = {
  id: 'key-scrolls-page',
  basis: 'advice',
  finds: 'A key does its job in a control, and scrolls the page too.',
  why: 'In a page that is long enough to scroll, each press takes the control further out of view.',
  fix: 'Call `preventDefault()` on the `keydown` of each key that you handle.',
  example: pageExample(`
  <style>[aria-checked=true] { font-weight: bold }</style>
  <div role="switch" aria-checked="false" tabindex="0">Fast</div>
  <script>
    const toggle = document.querySelector('div');
    toggle.onclick = () => (toggle.ariaChecked = toggle.ariaChecked === 'false');
    toggle.onkeydown = (event) => {
      if (event.key !== ' ') return;
+     event.preventDefault();
      toggle.click();
    };
  </script>
`),
};

export const keyDoesNotScrollToo: Law = (step) => {
  const { page } = step.from;
  const { focused } = page;
  if (!step.isLeftToScroll || !focused || !(focused.role || focused.keyListener)) return undefined;
  // Scrolling may itself draw more rows, so a change elsewhere counts only for a control's own key.
  const isPressed = keyOf(step) === 'Space' && CONTROLS.includes(focused.role);
  const hasJob =
    (hasMoved(step) && !step.page.isFocusOnBody) ||
    step.clicked.length > 0 ||
    (!page.hasTooltip &&
      (isPressed
        ? hasActed(step)
        : !!stillFocused(step) && step.focus?.told !== step.from.focus?.told));
  if (!hasJob) return undefined;
  const message = `${keyOf(step)} works in it, and the browser is left to scroll the page for that key too. Call preventDefault() on that keydown.`;
  return fault(KEY_SCROLLS_PAGE, page.owner(focused) ?? focused, step, message);
};
