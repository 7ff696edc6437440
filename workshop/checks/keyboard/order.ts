import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { PageSnapshot } from './page-snapshot.ts';

function isDrawnEarlier(page: PageSnapshot, next: PageElement, previous: PageElement): boolean {
  // A row may be scrolled far from where its widget is.
  const [a, b] = [previous, next].map(
    (item) => (page.owner(item) ?? page.get(item.id) ?? item).box,
  );
  if (!a || !b || Math.min(a.width, b.width) <= 1) return false;
  const toLeft = b.x + b.width <= a.x;
  const toRight = b.x >= a.x + a.width;
  const [behind, ahead] = next.isRtl ? [toRight, toLeft] : [toLeft, toRight];
  return b.y + b.height <= a.y ? !ahead : b.y < a.y + a.height && behind;
}

/** `page` is the page before the walk, with nothing scrolled by it. */
export async function checkOrder(
  audit: Audit,
  page: PageSnapshot,
  stops: PageElement[],
): Promise<Attempt> {
  const own = stops.filter(({ id }) => page.get(id));
  for (const [at, next] of own.entries()) {
    const previous = own[at - 1];
    if (!previous || previous.layer !== next.layer || !isDrawnEarlier(page, next, previous))
      continue;
    const isForced = [previous, next].some(({ state }) => Number(state.tabindex) > 0);
    const isSure = isForced || (await audit.session.call('areReordered', previous.id, next.id));
    const message = `Tab goes back to it from ${previous.target}, against the reading order. Put the markup in the order shown, with no positive tabindex.`;
    return audit.report('tab-order', next, message, { severity: isSure ? 'error' : 'note' });
  }
  return HOLDS;
}
