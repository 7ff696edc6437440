import { uniqueBy } from '../../group-by.ts';
import type { Item } from '../../page/view.ts';
import { COMPOSITES, CONTROLS, FIELDS } from '../../contract/roles.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import { checkOrder } from './order.ts';
import { keyFor } from './pointer.ts';
import { walk } from './tab-walk.ts';
import { leaveLoop } from './trap.ts';
import { clickEffects } from './effects.ts';
import type { View } from './view.ts';

const FIX = 'Make it a native control with no negative tabindex, or give it tabindex="0".';

/** What Tab must get to: each control, and each widget that the arrow keys then move in. */
function due(view: View, items: Item[]): Item[] {
  return items.filter((item) => {
    if (item.isDisabled || item.isAriaHidden || view.owner(item)) return false;
    if (!COMPOSITES.includes(item.role)) return CONTROLS.includes(item.role);
    const hasParts = view
      .inside(item)
      .some((each) => !each.isDisabled && (each.isFocusable || CONTROLS.includes(each.role)));
    // The patterns of popups have their own ways in.
    const isPopup =
      view.comboboxOf(item) || (item.layer !== null && ['menu', 'listbox'].includes(item.role));
    return hasParts && !isPopup;
  });
}

function isReached(view: View, item: Item, stops: Item[]): boolean {
  const standsIn = (stop: Item): boolean =>
    (item.role === 'radio' &&
      item.isNative &&
      stop.role === 'radio' &&
      stop.state.name === item.state.name) ||
    (item.role === 'link' && !!item.state.href && stop.state.href === item.state.href);
  return stops.some((stop) => view.contains(item, view.get(stop.id)) || standsIn(stop));
}

/** The buttons of a combobox, a number field or a search field do what the field's keys do. */
async function isFieldButton(audit: Audit, item: Item, stops: Item[]): Promise<boolean> {
  const fields = stops.filter(({ role }) => FIELDS.includes(role)).map(({ id }) => id);
  return (
    item.role === 'button' &&
    item.state.tabindex === '-1' &&
    audit.session.call('isBeside', item.id, fields)
  );
}

/** A group with no role may still move focus with the arrow keys. */
async function isReachedByArrows(audit: Audit, item: Item, stops: Item[]): Promise<boolean> {
  const [start] = (
    await audit.session.call(
      'byNearness',
      item.id,
      stops.map(({ id }) => id),
    )
  ).outside;
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft']) {
    const stop = audit.view.get(start);
    if (!stop || !(await audit.focus(stop))) return false;
    for (let [presses, last] = [0, stop.id]; presses < 12; presses++) {
      await audit.press(key);
      const id = audit.view.focused?.id;
      if (id === item.id) return true;
      if (id === undefined || id === last) break;
      last = id;
    }
  }
  return false;
}

async function reportUnreached(audit: Audit, item: Item, stops: Item[]): Promise<Attempt> {
  await audit.restart();
  if (item.state.tabindex === '-1' && CONTROLS.includes(item.role)) {
    // A button that no pointer can get at either is there for a screen reader on a touch screen.
    if (item.role === 'button' && !(await audit.session.call('aimAt', item.id, false)))
      return HOLDS;
    if (await isReachedByArrows(audit, item, stops)) return HOLDS;
    await audit.restart();
    const isBesideField = await isFieldButton(audit, item, stops);
    if (isBesideField && (item.state.haspopup || item.state.expanded || item.controls.length > 0))
      return HOLDS;
    const effects = await clickEffects(audit, item, false);
    if (effects && (await keyFor(audit, item, effects))) return HOLDS;
    await audit.restart();
    if (isBesideField) {
      const message =
        'Tab skips it. That is right only if a key in the field beside it does the same.';
      return audit.report('unreachable', item, message, { severity: 'note' });
    }
  }
  return audit.report('unreachable', item, `Tab never reaches it. ${FIX}`);
}

function skipLongWalk(audit: Audit, key: string, stops: Item[]): void {
  audit.skip(
    null,
    null,
    `The walk with ${key} was given up after ${stops.length} stops, so what it reaches was not checked.`,
  );
}

/** Null if focus is trapped, as nothing beyond the trap can then be judged. */
async function stopsAlong(audit: Audit, key: string): Promise<Item[] | null> {
  const isModal = audit.view.modal !== undefined;
  const start = audit.view.focused ?? [];
  const { stops, end } = await walk(audit, key);
  if (end === 'too-long') {
    skipLongWalk(audit, key, stops);
    return null;
  }
  const beyond = end === 'looped' && !isModal ? await leaveLoop(audit, key, stops) : [];
  if (!beyond)
    audit.skip(
      null,
      null,
      `Focus is trapped, so what ${key} reaches beyond the trap, and in which order, was not checked.`,
    );
  return beyond && [start, stops, beyond].flat();
}

/** Walks the whole page both ways. Gives the stops of the walk forward. */
export async function checkPageReach(audit: Audit): Promise<Item[]> {
  const { view } = audit;
  // Moving focus to the top of the page closes a popup, so first comes the walk from where it is.
  const hasLayer =
    view.focused && view.items.some(({ layer, role }) => layer !== null && CONTROLS.includes(role));
  const nearby = hasLayer ? await stopsAlong(audit, 'Tab') : [];
  const walks: Item[][] = [];
  for (const [key, end] of [
    ['Tab', 'before'],
    ['Shift+Tab', 'after'],
  ] as const) {
    if (hasLayer || audit.view.items.length !== view.items.length) await audit.restart();
    await audit.startFrom(end);
    const stops = nearby && (await stopsAlong(audit, key));
    if (!stops) return walks[0] ?? [];
    walks.push(stops);
  }
  const [forward = [], backward = []] = walks;
  const reached = [...forward, ...(nearby ?? [])];
  const missed = due(view, view.items).filter((item) => !isReached(view, item, reached));
  for (const item of uniqueBy(missed, ({ kind }) => kind))
    await reportUnreached(audit, item, forward);

  const skipped = due(view, view.items).find(
    (item) =>
      item.layer === null &&
      isReached(view, item, forward) &&
      !isReached(view, item, backward) &&
      audit.view.get(item.id),
  );
  if (skipped)
    await audit.report('unreachable', skipped, `Shift+Tab never reaches it. ${FIX}`, {
      key: 'Shift+Tab',
    });
  await checkOrder(audit, view, forward);
  return forward;
}

/** Walks a modal or a popover, from its first stop. */
export async function checkLayerReach(audit: Audit, items: Item[]): Promise<Item[]> {
  const { view } = audit;
  const first = items.find(({ isTabStop, isAriaHidden }) => isTabStop && !isAriaHidden);
  const walked = first && (await audit.focus(first)) ? await walk(audit, 'Tab') : undefined;
  const stops = first && walked ? [first, ...walked.stops] : [];
  if (walked?.end === 'too-long') {
    skipLongWalk(audit, 'Tab', stops);
    return stops;
  }
  const own = uniqueBy(stops, ({ id }) => String(id)).filter(({ id }) =>
    items.some((item) => item.id === id),
  );
  const missed = due(view, items).filter((item) => !isReached(view, item, own));
  for (const item of uniqueBy(missed, ({ kind }) => kind)) await reportUnreached(audit, item, own);
  await checkOrder(audit, view, own);
  return own;
}

/** What is allowed, but seldom meant. */
export async function noteOddStops(audit: Audit, stops: Item[]): Promise<void> {
  for (const item of uniqueBy(stops, ({ kind }) => kind)) {
    if (item.state.accesskey) {
      const message = `Its accesskey, "${item.state.accesskey}", may take a key from the browser or a screen reader.`;
      await audit.report('access-key', item, message, { severity: 'note' });
    }
    if (
      !item.role &&
      !item.pointer &&
      item.state.tabindex &&
      (await audit.session.call('isPlainText', item.id))
    ) {
      const message = 'It is a tab stop with no role and nothing to do. Remove its tabindex.';
      await audit.report('needless-stop', item, message, { severity: 'note' });
    }
  }
}
