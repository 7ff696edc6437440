import type { Item } from '../../page/view.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

function isDrawnEarlier(view: View, next: Item, previous: Item): boolean {
  // A row may be scrolled far from where its widget is.
  const [a, b] = [previous, next].map(
    (item) => (view.owner(item) ?? view.get(item.id) ?? item).box,
  );
  if (!a || !b || Math.min(a.width, b.width) <= 1) return false;
  const [toLeft, toRight] = [b.x + b.width <= a.x, b.x >= a.x + a.width];
  const [behind, ahead] = next.isRtl ? [toRight, toLeft] : [toLeft, toRight];
  return b.y + b.height <= a.y ? !ahead : b.y < a.y + a.height && behind;
}

/** `view` is the page before the walk, with nothing scrolled by it. */
export async function checkOrder(audit: Audit, view: View, stops: Item[]): Promise<Attempt> {
  const own = stops.filter(({ id }) => view.get(id));
  for (const [at, next] of own.entries()) {
    const previous = own[at - 1];
    if (!previous || previous.layer !== next.layer || !isDrawnEarlier(view, next, previous))
      continue;
    const isForced = [previous, next].some(({ state }) => Number(state.tabindex) > 0);
    const isSure = isForced || (await audit.session.call('areReordered', previous.id, next.id));
    const message = `Tab goes back to it from ${previous.target}, against the reading order. Put the markup in the order shown, with no positive tabindex.`;
    return audit.report('tab-order', next, message, { severity: isSure ? 'error' : 'note' });
  }
  return HOLDS;
}
