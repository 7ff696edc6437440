import type { LocatedElement } from '../../../../page/overflow.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { hasMoved, isStep, keyOf, type Step } from '../../../explorer/step.ts';
import type { Scope } from '../verdict.ts';

const MOST_STOPS = 6;

interface Wanted {
  /** Each is a key, or several with spaces between them. */
  keysOf(stop: PageElement): string[];
  isFound(step: Step, stop: PageElement): boolean;
}

/** An arrow has moved focus in an item's popup, where no role tells which other keys there are. */
export function hasUntoldKeys(step: Step, { layer }: PageElement): boolean {
  const { current } = step.page;
  if (!current || !keyOf(step)?.startsWith('Arrow') || !hasMoved(step)) return false;
  return layer !== null && current.layer === layer && !step.page.owner(current);
}

/** The stops in, around and near an element, the nearest first. */
async function stopsNear({ explorer, start }: Scope, id: number): Promise<PageElement[]> {
  const { page } = start;
  const item = page.get(id);
  const isAkin = (each: PageElement): boolean =>
    !item || page.contains(each, item) || page.contains(item, each);
  // A script may send Tab to what has no tabindex for it.
  const next = page.focused && page.get((await explorer.press(start, 'Tab')).page.focused?.id);
  const stops = new Set([page.tabStops, next ?? []].flat());
  // A script may stand in for the arrow keys only in a widget whose items do take focus.
  const roving = new Set(
    [...stops, page.focused].flatMap((each) => (each?.role && page.owner(each)) || []),
  );
  const isRoving = (each: PageElement): boolean => roving.has(page.owner(each) ?? each);
  const usable = page.elements.filter(
    (each) =>
      stops.has(each) || (each.id !== id && each.isFocusable && isAkin(each) && isRoving(each)),
  );
  const ids = usable.map((each) => each.id);
  const { inside, outside } = await explorer.ask(start, 'byNearness', id, ids);
  const around = outside.filter(
    (each) => each === page.focused?.id || page.ancestry(item).some((outer) => outer.id === each),
  );
  const near = new Set([
    ...inside.slice(0, MOST_STOPS),
    ...around,
    ...outside.slice(0, MOST_STOPS),
  ]);
  return [...near].flatMap((each) => page.get(each) ?? []);
}

/** Tries the keys of the stops near an element, for one that does what the pointer does there. */
export async function searchKeys(
  scope: Scope,
  { id }: LocatedElement,
  { keysOf, isFound }: Wanted,
): Promise<{ found: boolean; tried: Step[] }> {
  const { explorer, start } = scope;
  const tried: Step[] = [];
  for (const stop of await stopsNear(scope, id)) {
    // Focus alone may do it, even if it is then passed on.
    const arrival = stop === start.page.focused ? null : await explorer.sendFocus(start, stop);
    if (arrival && isFound(arrival, stop)) return { found: true, tried };
    const focused = await explorer.focus(start, stop);
    if (!focused) continue;
    for (const keys of keysOf(stop)) {
      let at = focused;
      for (const key of keys.split(' ')) {
        const step = await explorer.press(at, key);
        if (isFound(step, stop)) return { found: true, tried };
        at = step;
      }
      if (isStep(at)) tried.push(at);
    }
  }
  return { found: false, tried };
}
