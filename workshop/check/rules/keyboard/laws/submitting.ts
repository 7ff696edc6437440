import { hasActed, hasMoved, keyOf } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const ENTER_SUBMITS: Rule = {
  id: 'enter-submits',
  basis: 'advice',
  finds: 'Enter in a form’s field does not do what its submit button does.',
  why: 'People press Enter to send a form, and then either nothing happens or another button is pressed.',
  fix: 'Let Enter through in a field’s `keydown`, and give each other button `type="button"`.',
  example: pageExample(`
  <form>
-   <label>Code <input onkeydown="return /^([0-9]|Tab)$/.test(event.key)"></label>
+   <label>Code <input inputmode="numeric"></label>
    <button type="submit">Send</button>
  </form>
`),
};

export const enterSubmits: Law = (step) => {
  const field = step.from.page.current;
  if (keyOf(step) !== 'Enter' || !field?.submitters) return undefined;
  if (!['textbox', 'searchbox', 'spinbutton'].includes(field.role)) return undefined;
  const [pressed] = step.clicked;
  const other = field.submitters.includes(pressed ?? NaN) ? undefined : step.from.page.get(pressed);
  if (other && !step.isHandled) {
    const message = `Enter in it presses ${other.target}, and not the submit button. Give that one type="button".`;
    return fault(ENTER_SUBMITS, field, step, message, { key: 'Enter' });
  }
  // A field may have its own use for the key, as one for tags has.
  if (!step.isHandled || step.hasSubmitted || hasActed(step) || hasMoved(step)) return undefined;
  const message = 'It takes Enter and does nothing, so its form is not sent. Let that key through.';
  return fault(ENTER_SUBMITS, field, step, message, { key: 'Enter' });
};
