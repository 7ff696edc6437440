// Tab and Shift+Tab get to each control.
import { COMPOSITES, CONTROLS } from '../../../../contract/roles.ts';
import { uniqueBy } from '../../../../lib/group-by.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import type { Position } from '../../../explorer/step.ts';
import { fault, untestable, type Scope, type Verdict, type Verdicts } from '../verdict.ts';
import { checkOrder } from './order.ts';
import { leaveLoop } from './trap.ts';
import { checkUnreached, MAKE_IT_A_STOP, UNREACHABLE } from './unreached.ts';
import { walk, WAYS, type Stop, type Walk } from './walk.ts';

/** What Tab must get to: each control, and each widget that the arrow keys then move in. */
function mustBeTabbable(page: PageSnapshot, elements: PageElement[]): PageElement[] {
  return elements.filter((element) => {
    const { role, layer, isDisabled, isAriaHidden, isFocusGuard } = element;
    if (isDisabled || isAriaHidden || isFocusGuard || page.owner(element)) return false;
    if (!COMPOSITES.includes(role)) return CONTROLS.includes(role);
    const hasParts = page
      .inside(element)
      .some(
        (each) =>
          !each.isDisabled && (each.isFocusable || each.pointer || CONTROLS.includes(each.role)),
      );
    // The patterns of popups have their own ways in.
    const isPopup =
      page.comboboxOf(element) ||
      (['menu', 'listbox'].includes(role) && (layer !== null || page.openerOf(element)));
    return hasParts && !isPopup;
  });
}

/** Those that no stop is in, or stands for. */
function missedBy(stops: Stop[], page: PageSnapshot, needed: PageElement[]): PageElement[] {
  const elements = stops.map(({ element }) => element);
  const reached = new Set(elements.flatMap(({ id }) => page.ancestry(page.get(id))));
  return needed.filter((element) => {
    const { role, state, isNative } = element;
    const standsIn = (stop: PageElement): boolean =>
      (role === 'radio' && isNative && stop.role === 'radio' && stop.state.name === state.name) ||
      (role === 'link' && !!state.href && stop.state.href === state.href) ||
      // A custom element may take focus for the control that it draws.
      (stop.tag.includes('-') && stop.id === element.parent);
    return !reached.has(element) && !elements.some(standsIn);
  });
}

const tooLong = (key: string, { stops }: Walk): Verdict =>
  untestable(
    `The walk with ${key} was given up after ${stops.length} stops, as the page kept adding more, so what it reaches was not checked.`,
  );

async function* checkMissed(
  scope: Scope,
  missed: PageElement[],
  stops: Stop[],
  end: Position,
): Verdicts {
  const elements = stops.map(({ element }) => element);
  for (const element of uniqueBy(missed, ({ kind }) => kind))
    yield* checkUnreached(scope, element, elements, end);
}

/** Walks the whole page both ways. Gives the stops of the walk forward. */
export async function* checkPageReach(scope: Scope, elements: PageElement[]): Verdicts<Stop[]> {
  const { explorer, start } = scope;
  const { page } = start;
  const walks: Walk[] = [];
  let needed = mustBeTabbable(page, elements);
  for (const [key, side] of WAYS) {
    const from = await explorer.startFrom(start, side);
    // An element that disappears when focus moves, such as a field being edited, is not one Tab missed.
    needed = needed.filter(({ id }) => from.page.get(id));
    const walked = await walk(explorer, from, key);
    if (walked.end === 'too-long') yield tooLong(key, walked);
    const beyond = walked.end === 'looped' ? yield* leaveLoop(scope, key, walked) : [];
    if (!beyond || walked.end === 'too-long') return walks[0]?.stops ?? [];
    walks.push({ ...walked, stops: [...walked.stops, ...beyond] });
  }
  const [forward, backward] = walks;
  if (!forward || !backward) return [];
  yield* checkOrder(scope, forward.stops);
  const missed = missedBy(forward.stops, page, needed);
  const skipped = missedBy(backward.stops, page, needed).find(
    (each) => each.layer === null && !missed.includes(each) && backward.last.page.get(each.id),
  );
  const message = `Shift+Tab never reaches it. ${MAKE_IT_A_STOP}`;
  if (skipped) yield fault(UNREACHABLE, skipped, backward.last, message, { key: 'Shift+Tab' });
  yield* checkMissed(scope, missed, forward.stops, forward.last);
  return forward.stops;
}

/** A walk that starts in the middle of a modal comes round to its first stop, which is no fault of order. */
function beforeWrapping(page: PageSnapshot, stops: Stop[]): Stop[] {
  const places = stops.map(({ element }) => page.elements.findIndex(({ id }) => id === element.id));
  const wrapsAt = places.findIndex((place, at) => at > 0 && place <= (places[0] ?? 0));
  return wrapsAt < 0 ? stops : stops.slice(0, wrapsAt);
}

/**
 * Walks through what is open, from where focus is. A script that put focus on its first stop might
 * hit a focus guard, and close it.
 */
export async function* checkReachWithin(scope: Scope, elements: PageElement[]): Verdicts<Stop[]> {
  const { explorer, start, open } = scope;
  const { page } = start;
  const isOwn = ({ element }: Stop): boolean => elements.some(({ id }) => id === element.id);
  const stops: Stop[] = page.focused ? [{ element: page.focused, at: start }] : [];
  let missed = missedBy(stops, page, mustBeTabbable(page, elements));
  let end = start;
  for (const [key] of WAYS) {
    const isOver = (more: Stop[], last: Position): boolean =>
      missedBy(more, page, missed).every(({ id }) => !last.page.get(id));
    const walked = await walk(explorer, start, key, isOver);
    if (walked.end === 'too-long') {
      yield tooLong(key, walked);
      return stops;
    }
    stops.push(...walked.stops);
    missed = missedBy(walked.stops, page, missed);
    if (key !== 'Tab') continue;
    end = walked.last;
    yield* checkOrder(scope, beforeWrapping(page, stops.filter(isOwn)));
  }
  // A popup that focus never gets into is one fault, which its own rule reports.
  if (stops.some(isOwn) || !open) yield* checkMissed(scope, missed, stops, end);
  return stops.filter(isOwn);
}
