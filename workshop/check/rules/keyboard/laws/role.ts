import { hasActed, isActivation, keyOf } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const ROLE_MISSING: Rule = {
  id: 'role-missing',
  basis: 'wcag',
  criterion: '4.1.2',
  finds: 'A tab stop answers Enter or Space, and has no role.',
  why: 'A screen reader says only its text, so its user does not know that it can be pressed.',
  fix: 'Make it a `<button>` or a link, or give it the role of what it does.',
  example: pageExample(`
- <div tabindex="0" onkeydown="if (event.key === 'Enter') this.textContent = 'Saved'">Save</div>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
};

/** A screen reader says nothing of these. Others, such as a row, have a role that is no control's. */
const GENERIC = /^(div|span|a|i|b|p|svg|label)$/;

export const whatActsHasARole: Law = (step) => {
  const { page } = step.from;
  const stop = page.current;
  if (!stop?.isTabStop || stop.role || page.owner(stop) || !isActivation(step)) return undefined;
  // Space may only have scrolled it, and a wrapper may pass its keys on to the control in it.
  const isScrolling = keyOf(step) === 'Space' && !step.isHandled;
  const isWrapper = page.inside(stop).some(({ role }) => role);
  if (!hasActed(step) || isScrolling || /^(iframe|audio|video)$/.test(stop.tag)) return undefined;
  const message =
    'A key works on it, and it has no role that says so. Make it a <button>, or give it the role of what it does.';
  return fault(ROLE_MISSING, stop, step, message, { isSure: GENERIC.test(stop.tag) && !isWrapper });
};
