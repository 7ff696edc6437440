import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';

export const TAB_ORDER: Rule = {
  id: 'tab-order',
  basis: 'advice',
  finds: 'Tab goes against the order in which things are drawn.',
  why: 'Sighted keyboard users expect Tab to go the way that they read, and lose their place when it jumps.',
  fix: 'Put the elements in reading order in the markup. Use no positive `tabindex`, and no CSS that reorders controls.',
  example: pageExample(`
- <p><label>Name <input tabindex="3"></label></p>
- <p><label>Street <input tabindex="1"></label></p>
- <p><label>Town <input tabindex="2"></label></p>
+ <p><label>Name <input></label></p>
+ <p><label>Street <input></label></p>
+ <p><label>Town <input></label></p>
`),
};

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
    return audit.report(TAB_ORDER, next, message, { severity: isSure ? 'error' : 'note' });
  }
  return 'passed';
}
