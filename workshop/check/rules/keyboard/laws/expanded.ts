import { POPUPS } from '../../../../contract/roles.ts';
import type { Effect } from '../../../../page/effects.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { isRemoval } from '../../../explorer/effects.ts';
import { newPopup } from '../../../explorer/popups.ts';
import { had, isActivation, isTab, keyOf, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Law } from '../verdict.ts';

export const DISCLOSURE_KEYS: Rule = {
  id: 'disclosure-keys',
  basis: 'apg',
  finds: 'After a key, `aria-expanded` does not say what is shown.',
  why: 'A screen reader goes on saying “collapsed”, so its user does not know that anything has opened.',
  fix: 'Change `aria-expanded` with the content, or use `<details>`.',
  example: pageExample(`
  <button aria-expanded="false">Shipping</button>
  <p hidden>Two days</p>
  <script>
    const button = document.querySelector('button');
    const text = document.querySelector('p');
    button.onclick = () => {
      text.hidden = !text.hidden;
+     button.ariaExpanded = !text.hidden;
    };
  </script>
`),
};

/** What the page shows, where that is not what a control's `aria-expanded` says. */
function contradiction(step: Step, before: PageElement, now: PageElement): string | undefined {
  const { from, page } = step;
  const says = now.state.expanded === 'true';
  if (now.isControlledShown === !says && (before.isControlledShown ?? false) === says)
    return `${says ? 'hides' : 'shows'} what it controls`;
  if (now.state.expanded !== before.state.expanded) return undefined;
  if (says) {
    const closed = from.page.withRole(...POPUPS).find(({ id }) => !page.get(id));
    const isOwn = closed && from.page.openerOf(closed)?.id === now.id;
    if (isOwn && keyOf(step) === 'Escape' && !now.isControlledShown) return 'closes its popup';
  }
  if (from.page.current?.id !== now.id || had(step, 'request')) return undefined;
  const isOpener = now.state.haspopup || ['button', 'combobox'].includes(now.role);
  if (!says && isOpener && !isTab(step) && keyOf(step) !== 'Shift+F10' && newPopup(step, before))
    return 'opens a popup';
  // An accordion may keep one section open at all times, and then nothing changes.
  const isDisclosure = now.role === 'button' && !now.state.haspopup && isActivation(step);
  const hasChanged = says ? step.effects.some(isContentRemoved) : step.shown.length > 0;
  const hasTooltip = from.page.hasTooltip || page.hasTooltip;
  return isDisclosure && hasChanged && !hasTooltip ? 'changes what is shown' : undefined;
}

const isContentRemoved = (effect: Effect): boolean => effect.kind === 'dom' && isRemoval(effect);

export const expandedIsTold: Law = (step) => {
  const key = keyOf(step);
  // Typing may empty a list of suggestions, which is not the same as closing it.
  const { focused } = step.from.page;
  const isTyped = focused?.state.value !== step.page.get(focused?.id)?.state.value;
  if (!key || key.length === 1 || (isTyped && ['Space', 'Backspace'].includes(key)))
    return undefined;
  for (const before of step.from.page.elements.filter(({ state }) => state.expanded)) {
    const now = step.page.get(before.id);
    const shown = now?.state.expanded && !now.isBehindModal && contradiction(step, before, now);
    if (!shown) continue;
    const message = `A press ${shown}, but its aria-expanded is "${now.state.expanded}". Keep it in step.`;
    return fault(DISCLOSURE_KEYS, now, step, message);
  }
  return undefined;
};
