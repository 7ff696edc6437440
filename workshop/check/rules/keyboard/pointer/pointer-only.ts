import { CELLS, COMPOSITES, CONTROLS, DIALOGS, FIELDS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { had } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, PASSED, type Pattern } from '../verdict.ts';
import { clickResult, describeEffect, isRestyling, keyLikeClick } from './click.ts';
import { hasUntoldKeys } from './search.ts';

export const POINTER_ONLY: Rule = {
  id: 'pointer-only',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'A click does something that no key does.',
  why: 'People who cannot use a pointer cannot do this at all.',
  fix: 'Make it a `<button>`, or put one in it that does the same.',
  example: pageExample(`
- <div onclick="this.textContent = 'Saved'">Save</div>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
};

function isCandidate(item: PageElement, page: PageSnapshot): boolean {
  if (item.isDisabled || item.isFocusGuard || item.tag === 'label' || item.id === page.modal?.id)
    return false;
  const owner = page.owner(item);
  // A control inside a widget is no tab stop, so one of the widget's keys must stand for it.
  if (item.role === 'button' && !item.isTabStop)
    return owner !== undefined && owner.role !== 'toolbar' && !page.closest(item, CELLS);
  const hasPattern = [...CONTROLS, ...COMPOSITES, ...DIALOGS].includes(item.role);
  if (!item.pointer || hasPattern || ([...CELLS, 'row'].includes(item.role) && owner)) return false;
  // A click on a slider's track sets a value that depends on the place.
  if (page.inside(item).some(({ role }) => role === 'slider')) return false;
  return !!owner || !page.closest(page.get(item.parent), CONTROLS);
}

/** Anything with no widget's role that answers a click. */
export const clickable: Pattern = {
  fits: isCandidate,
  async *check(scope, item) {
    const { explorer, start } = scope;
    const before = start.page;
    const isAlone = [item, ...before.inside(item)].every(({ isFocusable }) => !isFocusable);
    const isLoneAndNamed = isAlone && item.name !== '';
    const isInWidget = before.owner(item) !== undefined;
    const click = await clickResult(scope, item, true);
    if (!click) {
      const step = await explorer.click(start, item, true);
      // The pointer cannot get at it, or its listener is there to move focus or to start a drag.
      if (!step || step.page.focused || had(step, 'style')) return;
      if (item.pointer !== 'listener' || !isLoneAndNamed || isInWidget) return;
      const message =
        'It listens for the pointer and cannot take focus, though a click showed no effect. If it does something, make it a <button>.';
      return yield fault(POINTER_ONLY, item, step, message, { isSure: false });
    }
    const { step, effects } = click;
    // A track may lie beside its sliders, and a click on a field's frame only passes focus to it.
    const isTrack = step.page
      .withRole('slider')
      .some(({ id, state }) => before.get(id)?.state.valuenow !== state.valuenow);
    const isFrame = isRestyling(click) && FIELDS.includes(step.page.focused?.role ?? '');
    if (isTrack || isFrame) return yield PASSED;

    const { found, tried } = await keyLikeClick(scope, item, click);
    if (found === 'nearby' || (found && !isLoneAndNamed)) return yield PASSED;
    const message = found
      ? 'It cannot take focus, and only Escape does the same. Make it a <button>.'
      : `A click on it ${describeEffect(effects[0])}, and no key on it or near it does. Make it a <button>, or put one in it that does the same.`;
    // A click that only restyles or logs is an error only on a named element with no control inside.
    const isVague = isRestyling(click) || effects.every(({ kind }) => kind === 'log');
    const mayHaveKey = isInWidget || tried.some((each) => hasUntoldKeys(each, item));
    const isSure = !found && !mayHaveKey && (!isVague || isLoneAndNamed);
    yield fault(POINTER_ONLY, item, step, message, { isSure, evidence: tried });
  },
};

/** A styled checkbox or radio whose input is not drawn at all. */
export const labelOfHiddenInput: Pattern = {
  fits: (item, page) =>
    item.pointer === 'label' &&
    [item, ...page.inside(item)].every(({ isFocusable }) => !isFocusable) &&
    !page.ancestry(item).some(({ isTabStop }) => isTabStop),
  async *check(scope, item) {
    const step = await scope.explorer.click(scope.start, item, true);
    if (!step) return;
    // A click always changes the input, though nothing that is drawn may show it.
    const click = await clickResult(scope, item, true);
    const search = click && (await keyLikeClick(scope, item, click));
    const message =
      'Its input is not displayed, so it cannot take focus. Hide the input with opacity or clip-path, not with display or visibility.';
    yield search?.found
      ? PASSED
      : fault(POINTER_ONLY, item, step, message, { evidence: search?.tried });
  },
};
