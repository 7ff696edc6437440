// Checks that a key can do whatever a click does.
import { CELLS, COMPOSITES, CONTROLS, DIALOGS, FIELDS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Audit } from './audit.ts';
import {
  clickResult,
  describeClick,
  didTheSame,
  isRestyling,
  type ClickResult,
} from './effects.ts';
import type { Pattern } from './pattern.ts';
import { includesEffect } from './same-effect.ts';

const POINTER_ONLY: Rule = {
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

const MOST_STOPS = 6;

/** The keys of `stop` that may do what a click on `item` does. */
function keysOf(page: PageSnapshot, stop: PageElement, item: PageElement): string[] {
  const arrows = ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp'];
  if (FIELDS.includes(stop.role)) return ['ArrowDown', 'ArrowUp', 'Escape', 'Enter'];
  const menuKey = item.state.haspopup ? ['Shift+F10'] : [];
  if (page.owner(stop)) return [...menuKey, 'Enter', 'Space', ...arrows, 'Delete'];
  if (stop.role === 'checkbox' || stop.role === 'switch') return ['Space'];
  return stop.isNative && stop.role ? ['Enter'] : ['Enter', 'Space', ...arrows];
}

/** Tries the keys of the controls in, around and near an item, for one that has this effect. */
async function hasNearbyKeyFor(
  audit: Audit,
  item: PageElement,
  click: ClickResult,
): Promise<boolean> {
  await audit.reset();
  const { page } = audit;
  // A link needs no trial: it goes where it says.
  if (
    page.elements.some(
      ({ isTabStop, state }) =>
        isTabStop &&
        includesEffect(click.effects, { kind: 'navigation', detail: state.href ?? '' }),
    )
  )
    return true;

  const usable = page.elements.filter(
    (each) =>
      // A control that Tab passes over does not stand for itself.
      (page.tabStops.includes(each) && !(each.id === item.id && CONTROLS.includes(item.role))) ||
      (each.isFocusable &&
        page.owner(each) &&
        (page.contains(each, item) || page.contains(item, each)) &&
        each.id !== item.id),
  );
  const { inside, outside } = await audit.session.call(
    'byNearness',
    item.id,
    usable.map(({ id }) => id),
  );
  const around = page
    .ancestry(item)
    .map(({ id }) => id)
    .filter((id) => outside.includes(id));
  const stops = [
    ...new Set([...inside.slice(0, MOST_STOPS), ...around, ...outside.slice(0, MOST_STOPS)]),
  ];
  for (const stop of stops.flatMap((id) => page.get(id) ?? [])) {
    for (const [trial, key] of keysOf(page, stop, item).entries()) {
      await audit.reset();
      if (!(await audit.focus(stop))) break;
      // Focus alone may do it.
      if (trial === 0 && (await didTheSame(audit, click))) return true;
      await audit.pressAndKeepsFocus(key);
      if (await didTheSame(audit, click)) return true;
      // A click on an area sets a value by its place, and an arrow on its handle by a step.
      const isStep = key.startsWith('Arrow') && inside.includes(stop.id);
      if (isStep && audit.reaction.changed.some((id) => click.changed.includes(id))) return true;
    }
  }
  return false;
}

/** Whether a key has this effect: one near the item, or Escape, as for a click beside a popup. */
export async function keyFor(
  audit: Audit,
  item: PageElement,
  click: ClickResult,
): Promise<'nearby' | 'Escape' | null> {
  if (await hasNearbyKeyFor(audit, item, click)) return 'nearby';
  await audit.reset();
  // A click takes focus from a field, which may then show an error or close its list.
  if (audit.page.focused) {
    await audit.pressAndKeepsFocus('Tab');
    if (await didTheSame(audit, click)) return 'nearby';
    await audit.reset();
  }
  await audit.pressUnwatched('Escape');
  return (await didTheSame(audit, click)) ? 'Escape' : null;
}

const hasPattern = ({ role }: PageElement): boolean =>
  [...CONTROLS, ...COMPOSITES, ...DIALOGS].includes(role);

function isCandidate(page: PageSnapshot, item: PageElement): boolean {
  const around = page.ancestry(item).slice(1);
  if (item.isDisabled || item.tag === 'label' || item.id === page.modal?.id) return false;
  // A control inside a widget is no tab stop, so one of the widget's keys must stand for it.
  if (item.isFocusGuard) return false;
  if (item.role === 'button' && !item.isTabStop)
    return (
      page.owner(item) !== undefined &&
      page.owner(item)?.role !== 'toolbar' &&
      !page.closest(item, CELLS)
    );
  if (
    !item.pointer ||
    hasPattern(item) ||
    ([...CELLS, 'row'].includes(item.role) && page.owner(item))
  )
    return false;
  // A click on a slider's track sets a value that depends on the place.
  if (page.inside(item).some(({ role }) => role === 'slider')) return false;
  return !around.some(({ role }) => CONTROLS.includes(role) && !page.owner(item));
}

/** Anything with no widget's role that answers a click. */
export const clickable: Pattern = {
  rule: POINTER_ONLY,
  find: (page) => page.elements.filter((item) => isCandidate(page, item)),
  async check(audit, item) {
    const isAlone =
      !item.isFocusable && audit.page.inside(item).every(({ isFocusable }) => !isFocusable);
    const isInWidget = audit.page.owner(item) !== undefined;
    const before = audit.page;
    const click = await clickResult(audit, item, true);
    if (!click) {
      if (item.pointer !== 'listener' || !isAlone || isInWidget || !item.name)
        return 'inapplicable';
      await audit.reset();
      const point = await audit.pointAt(item.id, item.target, true);
      if (point) await audit.click(item, point);
      // The pointer cannot get at it, or its listener is there to move focus or to start a drag.
      if (!point || audit.page.focused || audit.had('style')) return 'inapplicable';
      const message =
        'It listens for the pointer and cannot take focus, though a click showed no effect. If it does something, make it a <button>.';
      return audit.report(POINTER_ONLY, item, message, { severity: 'note' });
    }
    // A track may lie beside its sliders, and not around them.
    const { page } = audit;
    if (
      page
        .withRole('slider')
        .some(({ id, state }) => before.get(id)?.state.valuenow !== state.valuenow)
    )
      return 'passed';
    // A click on a field's frame only passes focus to the field.
    const { focused } = page;
    const isRestyled = isRestyling(click);
    if (isRestyled && focused && FIELDS.includes(focused.role)) return 'passed';
    const key = await keyFor(audit, item, click);
    if (key === 'nearby' || (key && !(isAlone && item.name))) return 'passed';
    await audit.reset();
    await audit.pointAt(item.id, item.target, true);
    if (key) {
      const message = 'It cannot take focus, and only Escape does the same. Make it a <button>.';
      return audit.report(POINTER_ONLY, item, message, { severity: 'note' });
    }
    const message = `A click on it ${describeClick(click)}, and no key on it or near it does. Make it a <button>, or put one in it that does the same.`;
    // A click that only restyles or logs is an error only on a named element with no control inside.
    const isVague = isRestyled || click.effects.every(({ kind }) => kind === 'log');
    const isSure = !isInWidget && (!isVague || (isAlone && item.name !== ''));
    return audit.report(POINTER_ONLY, item, message, { severity: isSure ? 'error' : 'note' });
  },
};

/** A styled checkbox or radio whose input is not drawn at all. */
export const labelOfHiddenInput: Pattern = {
  rule: POINTER_ONLY,
  find: (page) =>
    page.elements.filter(
      (item) =>
        item.pointer === 'label' &&
        [item, ...page.inside(item)].every(({ isFocusable }) => !isFocusable) &&
        !page.ancestry(item).some(({ isTabStop }) => isTabStop),
    ),
  async check(audit, item) {
    const click = await clickResult(audit, item, true);
    if (!click && !(await audit.session.call('aimAt', item.id, true))) return 'inapplicable';
    // A click always changes the input, though nothing that is drawn may show it.
    if (click && (await keyFor(audit, item, click))) return 'passed';
    const message =
      'Its input is not displayed, so it cannot take focus. Hide the input with opacity or clip-path, not with display or visibility.';
    return audit.report(POINTER_ONLY, item, message);
  },
};
