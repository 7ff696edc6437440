import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Scope, type Verdicts } from '../verdict.ts';
import type { Stop } from './walk.ts';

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

/** Boxes are those before the walk, with nothing scrolled by it. */
export async function* checkOrder({ explorer, start }: Scope, stops: Stop[]): Verdicts {
  const own = stops.filter(({ element }) => start.page.get(element.id));
  for (const [index, { element, at }] of own.entries()) {
    const previous = own[index - 1]?.element;
    if (previous?.layer !== element.layer || !isDrawnEarlier(start.page, element, previous))
      continue;
    const isForced = [previous, element].some(({ state }) => Number(state.tabindex) > 0);
    const isSure = isForced || (await explorer.ask(start, 'areReordered', previous.id, element.id));
    const message = `Tab goes back to it from ${previous.target}, against the reading order. Put the markup in the order shown, with no positive tabindex.`;
    return yield fault(TAB_ORDER, element, at, message, { isSure });
  }
}
