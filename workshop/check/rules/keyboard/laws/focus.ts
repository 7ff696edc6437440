// Focus has a place, in view, after every key.
import { isClosed } from '../../../explorer/popups.ts';
import { hasMoved, isTab, keyOf, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const FOCUS_LOST: Rule = {
  id: 'focus-lost',
  basis: 'apg',
  finds: 'After a key, focus falls to `<body>`.',
  why: 'Focus falls to the page, so a screen reader goes silent and a keyboard user may have to start again from the top.',
  fix: 'Move focus before its element goes. Use `aria-disabled` for a button that is disabled by its own press.',
  example: pageExample(`
- <button onclick="this.disabled = true">Send</button>
+ <button onclick="this.ariaDisabled = 'true'">Send</button>
`),
};

export const FOCUS_OUT_OF_VIEW: Rule = {
  id: 'focus-out-of-view',
  basis: 'advice',
  finds: 'After a key, what has focus cannot be seen.',
  why: 'A sighted keyboard user loses their place, and the next key goes to something that they cannot see.',
  fix: 'Let the browser scroll to what takes focus, and move focus out of anything before it is collapsed.',
  example: pageExample(`
  <button>Last order</button>
  <p style="margin-top: 2000px"><a href="/9">Order 9</a></p>
  <script>
    const link = document.querySelector('a');
-   document.querySelector('button').onclick = () => link.focus({ preventScroll: true });
+   document.querySelector('button').onclick = () => link.focus();
  </script>
`),
};

/** Where focus goes as a modal opens, and as Escape closes one or a menu, has rules of its own. */
function isForPopupRules(step: Step): boolean {
  const { from, page } = step;
  if (page.modal && (isTab(step) || page.modal.id !== from.page.modal?.id)) return true;
  const popups = [from.page.modal ?? [], from.page.withRole('menu', 'listbox')].flat();
  return keyOf(step) === 'Escape' && popups.some(({ id }) => !page.get(id));
}

export const focusHasAPlace: Law = (step, open) => {
  const key = keyOf(step);
  const { focused } = step.from.page;
  if (!key || !focused || !step.page.isFocusOnBody || isForPopupRules(step)) return undefined;
  // With nothing known to have opened it, a popup that closes has no place to put focus.
  if (open && !open.opener && isClosed(step.page, open)) return undefined;

  const now = step.page.get(focused.id);
  const cause = now?.isDisabled
    ? 'is disabled, and focus falls to <body>. Use aria-disabled, or move focus first.'
    : 'loses focus, which falls to <body>. Move focus to a neighbour, or to what took its place.';
  // A story's `href="#"` may stand for another page, and Escape may be the way out of an editor.
  const mayBeMeant =
    (key === 'Enter' && focused.role === 'link' && focused.state.href) || (key === 'Escape' && now);
  return fault(FOCUS_LOST, focused, step, `After ${key}, it ${cause}`, {
    key,
    isSure: !mayBeMeant,
  });
};

/** What Tab gets to is the focus check's to judge, and an active descendant its pattern's. */
export const focusIsInView: Law = (step) => {
  const key = keyOf(step);
  const { focused, current } = step.page;
  const wasInView = step.from.focus?.isOutOfView === false;
  if (!key || isTab(step) || !wasInView || !step.focus?.isOutOfView) return undefined;
  if (!focused || focused !== current) return undefined;
  const message = hasMoved(step)
    ? `${key} moves focus to it while it is out of view. Scroll to it, or show it first.`
    : `After ${key} it still has focus, and is out of view. Move focus to what is now shown.`;
  // A button may be there to scroll the page away from itself.
  return fault(FOCUS_OUT_OF_VIEW, focused, step, message, { key, isSure: hasMoved(step) });
};
