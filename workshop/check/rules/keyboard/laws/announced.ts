import { elementsShownAt } from '../../../explorer/states.ts';
import { isActivation, keyOf, stillFocused } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const NOT_ANNOUNCED: Rule = {
  id: 'not-announced',
  basis: 'advice',
  level: 'note',
  finds: 'A toast or a form’s answer appears, and neither takes focus nor is in a live region.',
  why: 'A screen reader says nothing, so its user does not learn whether the press has worked.',
  fix: 'Put the text into a `role="status"` or `role="alert"` element, or move focus to it.',
  example: pageExample(`
  <button>Save</button>
- <p style="position: fixed; bottom: 0"></p>
+ <p style="position: fixed; bottom: 0" role="status"></p>
  <script>
    const toast = document.querySelector('p');
    document.querySelector('button').onclick = () => (toast.innerHTML = '<b>Saved</b>');
  </script>
`),
};

export const newTextIsAnnounced: Law = (step) => {
  const control = stillFocused(step);
  if (!control || !isActivation(step) || step.isAnnounced) return undefined;
  // A change of the control's own name or state says that something has happened.
  if (step.focus?.told !== step.from.focus?.told || control.state.haspopup) return undefined;
  if (step.page.modal?.id !== step.from.page.modal?.id) return undefined;
  // What has choices in it is a popup, and no message.
  if (elementsShownAt(step).filter(({ isFocusable, pointer }) => isFocusable || pointer).length > 1)
    return undefined;
  const news = step.shown.find(({ text, isFloating }) => text && (isFloating || step.hasSubmitted));
  if (!news) return undefined;
  const message = `${keyOf(step)} shows "${news.text.slice(0, 60)}", which is not announced and does not take focus. Put it in a live region.`;
  return fault(NOT_ANNOUNCED, control, step, message);
};
