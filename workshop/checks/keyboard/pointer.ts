// What a pointer can do, a keyboard can.
import type { Effect } from '../../page/input.ts';
import type { Item } from '../../page/view.ts';
import { CELLS, COMPOSITES, CONTROLS, DIALOGS, FIELDS } from '../../contract/roles.ts';
import { HOLDS } from '../check.ts';
import type { Audit } from './audit.ts';
import { clickEffects, didTheSame, includesEffect, isStyle } from './effects.ts';
import type { Pattern } from './pattern.ts';
import type { View } from './view.ts';

const MOST_STOPS = 6;

/** The keys of `stop` that may do what a click on `item` does. */
function keysOf(view: View, stop: Item, item: Item): string[] {
  const arrows = ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp'];
  if (FIELDS.includes(stop.role)) return ['ArrowDown', 'ArrowUp', 'Escape', 'Enter'];
  const menuKey = item.state.haspopup ? ['Shift+F10'] : [];
  if (view.owner(stop)) return [...menuKey, 'Enter', 'Space', ...arrows, 'Delete'];
  if (stop.role === 'checkbox' || stop.role === 'switch') return ['Space'];
  return stop.isNative && stop.role ? ['Enter'] : ['Enter', 'Space', ...arrows];
}

/** Tries the keys of the controls in, around and near an item, for one that has this effect. */
async function hasNearbyKeyFor(audit: Audit, item: Item, effects: Effect[]): Promise<boolean> {
  await audit.restart();
  const { view } = audit;
  // A link needs no trial: it goes where it says.
  if (
    view.items.some(
      ({ isTabStop, state }) =>
        isTabStop && includesEffect(effects, { kind: 'navigation', detail: state.href ?? '' }),
    )
  )
    return true;

  const usable = view.items.filter(
    (each) =>
      each.isTabStop ||
      (each.isFocusable &&
        view.owner(each) &&
        (view.contains(each, item) || view.contains(item, each)) &&
        each.id !== item.id),
  );
  const { inside, outside } = await audit.session.call(
    'byNearness',
    item.id,
    usable.map(({ id }) => id),
  );
  const around = view
    .ancestry(item)
    .map(({ id }) => id)
    .filter((id) => outside.includes(id));
  const stops = [
    ...new Set([...inside.slice(0, MOST_STOPS), ...around, ...outside.slice(0, MOST_STOPS)]),
  ];
  for (const stop of stops.flatMap((id) => view.get(id) ?? [])) {
    for (const [trial, key] of keysOf(view, stop, item).entries()) {
      await audit.restart();
      if (!(await audit.focus(stop))) break;
      // Focus alone may do it.
      if (trial === 0 && (await didTheSame(audit, effects))) return true;
      await audit.press(key);
      if (await didTheSame(audit, effects)) return true;
    }
  }
  return false;
}

/** Whether a key has this effect: one near the item, or Escape, as for a click beside a popup. */
export async function keyFor(
  audit: Audit,
  item: Item,
  effects: Effect[],
): Promise<'nearby' | 'Escape' | null> {
  if (await hasNearbyKeyFor(audit, item, effects)) return 'nearby';
  await audit.restart();
  await audit.press('Escape');
  return (await didTheSame(audit, effects)) ? 'Escape' : null;
}

const hasPattern = ({ role }: Item): boolean =>
  [...CONTROLS, ...COMPOSITES, ...DIALOGS].includes(role);

function isCandidate(view: View, item: Item): boolean {
  const around = view.ancestry(item).slice(1);
  if (item.isDisabled || item.tag === 'label' || item.id === view.modal?.id) return false;
  // A control inside a widget is no tab stop, so one of the widget's keys must stand for it.
  if (item.role === 'button' && !item.isTabStop)
    return (
      view.owner(item) !== undefined &&
      view.owner(item)?.role !== 'toolbar' &&
      !view.closest(item, CELLS)
    );
  if (
    !item.pointer ||
    hasPattern(item) ||
    ([...CELLS, 'row'].includes(item.role) && view.owner(item))
  )
    return false;
  // A click on a slider's track sets a value that depends on the place.
  if (view.inside(item).some(({ role }) => role === 'slider')) return false;
  return !around.some(({ role }) => CONTROLS.includes(role) && !view.owner(item));
}

/** Anything with no widget's role that answers a click. */
export const clickable: Pattern = {
  find: (view) => view.items.filter((item) => isCandidate(view, item)),
  async check(audit, item) {
    const isAlone =
      !item.isFocusable && audit.view.inside(item).every(({ isFocusable }) => !isFocusable);
    const isInWidget = audit.view.owner(item) !== undefined;
    const before = audit.view;
    const effects = await clickEffects(audit, item, true);
    if (!effects) {
      // The pointer cannot get at it, or does nothing that a key would have to match.
      if (!(await audit.session.call('aimAt', item.id, true))) return HOLDS;
      if (item.pointer !== 'listener' || !isAlone || isInWidget || !item.name || audit.view.focused)
        return HOLDS;
      const message =
        'It listens for the pointer and cannot take focus, though a click showed no effect. If it does something, make it a <button>.';
      return audit.report('pointer-only', item, message, { severity: 'note' });
    }
    // A track may lie beside its sliders, and not around them.
    const { view } = audit;
    if (
      view
        .withRole('slider')
        .some(({ id, state }) => before.get(id)?.state.valuenow !== state.valuenow)
    )
      return HOLDS;
    // A click on a field's frame only passes focus to the field.
    const { focused } = view;
    const isRestyled = effects.every(isStyle);
    if (isRestyled && focused && FIELDS.includes(focused.role)) return HOLDS;
    const key = await keyFor(audit, item, effects);
    if (key === 'nearby' || (key && !(isAlone && item.name))) return HOLDS;
    await audit.restart();
    await audit.pointAt(item.id, item.target, true);
    if (key) {
      const message = 'It cannot take focus, and only Escape does the same. Make it a <button>.';
      return audit.report('pointer-only', item, message, { severity: 'note' });
    }
    const message =
      'A click on it does something that no key on it or near it does. Make it a <button>, or put one in it that does the same.';
    const isSure = !isInWidget && !(isRestyled && item.pointer === 'cursor' && !isAlone);
    return audit.report('pointer-only', item, message, { severity: isSure ? 'error' : 'note' });
  },
};

/** A styled checkbox or radio whose input is not drawn at all. */
export const labelOfHiddenInput: Pattern = {
  find: (view) =>
    view.items.filter(
      (item) =>
        item.pointer === 'label' &&
        [item, ...view.inside(item)].every(({ isFocusable }) => !isFocusable) &&
        !view.ancestry(item).some(({ isTabStop }) => isTabStop),
    ),
  async check(audit, item) {
    const effects = await clickEffects(audit, item, true);
    if (effects && (await keyFor(audit, item, effects))) return HOLDS;
    const message =
      'Its input is not displayed, so it cannot take focus. Hide the input with opacity or clip-path, not with display or visibility.';
    return audit.report('pointer-only', item, message);
  },
};
