// What a click does, and the search for a key that does the same.
import { CONTROLS, FIELDS } from '../../../../contract/roles.ts';
import type { Effect } from '../../../../page/effects.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { includesEffect, includesMostOf, isRemoval, undoes } from '../../../explorer/effects.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import {
  hasActed,
  isActivation,
  isStep,
  keyOf,
  type Position,
  type Step,
} from '../../../explorer/step.ts';
import type { Scope } from '../verdict.ts';
import { searchKeys } from './search.ts';

export interface ClickResult {
  step: Step;
  /** What tells it from another action: content and calls, or else styles. */
  effects: Effect[];
}

const isStyle = ({ kind }: Effect): boolean => kind === 'style';

export const isRestyling = ({ effects }: ClickResult): boolean => effects.every(isStyle);

/** Hover and focus restyle a page too, so two looks are compared once both have gone. */
export async function restsAlike(explorer: Explorer, a: Position, b: Position): Promise<boolean> {
  const restingLook = async (at: Position): Promise<string> =>
    JSON.stringify(await explorer.ask(await explorer.leave(at), 'styleHashes'));
  return (await restingLook(a)) === (await restingLook(b));
}

/** Null if the click did nothing. With `isAlone`, it hits no control inside the element. */
export async function clickResult(
  { explorer, start }: Scope,
  element: PageElement,
  isAlone: boolean,
): Promise<ClickResult | null> {
  const step = await explorer.click(start, element, isAlone);
  if (!step || !isStep(step.from)) return null;
  // A press hides the tooltip that pointing has shown, which is no function of its own.
  const ofPointing = step.from.effects;
  const effects = step.effects.filter((each) => !undoes(each, ofPointing));
  const isRestyled = effects.every(isStyle);
  if (effects.length === 0 || (isRestyled && step.page.contains(element, step.page.focused)))
    return null;
  if (isRestyled && (await restsAlike(explorer, step, start))) return null;
  const all = isRestyled ? effects : effects.filter((each) => !isStyle(each));
  // Two actions often remove the same old text, so what they add tells them apart.
  const added = all.filter((each) => !isRemoval(each));
  return { step, effects: added.length > 0 ? added : all };
}

/** Ends the sentence "A click on it…". */
export function describeEffect(effect: Effect | undefined): string {
  const detail = effect?.detail.replace(/\s+/g, ' ').trim().slice(0, 60) ?? '';
  switch (effect?.kind) {
    case 'dom':
      if (effect.change === 'moved') return 'rearranges what is shown';
      return `${isRemoval(effect) ? 'removes' : 'shows'} ${detail.replace(/^(\S+) ?/, '<$1> ')}`;
    case 'spy':
    case 'dialog':
      return `calls ${detail}`;
    case 'request':
      return 'sends a request';
    case 'log':
      return 'writes to the console';
    case 'navigation':
      return 'goes to another address';
    default:
      return 'changes how the page looks';
  }
}

export interface Search {
  found: 'nearby' | 'Escape' | null;
  /** The steps that did not do it. */
  tried: Step[];
}

/** Whether a key has a click's effect: one near the item, or Escape, as for a click beside a popup. */
export async function keyLikeClick(
  scope: Scope,
  item: PageElement,
  click: ClickResult,
): Promise<Search> {
  const { explorer, start } = scope;
  const { page } = start;
  // A link needs no trial: it goes where it says.
  const leadsThere = ({ state }: PageElement): boolean =>
    includesEffect(click.effects, { kind: 'navigation', detail: state.href ?? '' });
  if (page.tabStops.some(leadsThere)) return { found: 'nearby', tried: [] };

  const isSame = (step: Step): boolean => includesMostOf(step.effects, click.effects);
  const hasSameTarget = (step: Step): boolean =>
    step.changed.some((id) => click.step.changed.includes(id));
  const countAt = (at: Position): number =>
    at.page.elements.filter(({ kind }) => kind === item.kind).length;
  const removesOne = (step: Step): boolean => countAt(step) < countAt(start);
  const search = await searchKeys(scope, item, {
    keysOf: (stop) => keysOf(page, stop, item),
    // A click sets a value by its place or picks one of several, and keys may set or pick another.
    isFound(step, stop) {
      const isStepped = keyOf(step)?.startsWith('Arrow') && page.contains(item, stop);
      const isPicked = isActivation(step) && keyOf(step.from) === 'ArrowDown' && hasActed(step);
      const isErased = keyOf(step) === 'Backspace' && removesOne(step) && removesOne(click.step);
      return isSame(step) || isErased || (!!(isStepped || isPicked) && hasSameTarget(step));
    },
  });
  // A click takes focus from a field, which may then show an error or close its list.
  if (search.found || (page.focused && isSame(await explorer.press(start, 'Tab'))))
    return { ...search, found: 'nearby' };
  return { ...search, found: isSame(await explorer.press(start, 'Escape')) ? 'Escape' : null };
}

/** The keys of `stop` that may do what a click on `item` does. */
function keysOf(page: PageSnapshot, stop: PageElement, item: PageElement): string[] {
  // A control that Tab passes over does not stand for itself.
  if (stop.id === item.id && CONTROLS.includes(item.role)) return [];
  const arrows = ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp'];
  // What has focus may lead through a list that has no roles.
  const picking = stop === page.focused ? ['ArrowDown Enter'] : [];
  if (FIELDS.includes(stop.role))
    return ['ArrowDown', 'ArrowUp', 'Escape', 'Enter', 'Backspace', ...picking];
  const menuKey = item.state.haspopup ? ['Shift+F10'] : [];
  if (page.owner(stop)) return [...menuKey, 'Enter', 'Space', ...arrows, 'Delete'];
  if (stop.role === 'checkbox' || stop.role === 'switch') return ['Space'];
  // A listener may give the two keys of a button different jobs.
  if (stop.isNative && stop.role)
    return ['Enter', ...(stop.keyListener ? ['Space'] : []), ...picking];
  return ['Enter', 'Space', ...arrows, 'ArrowDown Enter'];
}
