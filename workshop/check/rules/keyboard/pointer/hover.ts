import { COMPOSITES, CONTROLS } from '../../../../contract/roles.ts';
import type { LocatedElement } from '../../../../page/overflow.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { elementsShownAt } from '../../../explorer/states.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, PASSED, type Scope, type Verdicts } from '../verdict.ts';
import { searchKeys } from './search.ts';

export const HOVER_ONLY: Rule = {
  id: 'hover-only',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'Something appears under the pointer, and for no key.',
  why: 'Keyboard users never see what appears, and so cannot use it.',
  fix: 'Show it on `:focus-within` too, from an element that takes focus.',
  example: pageExample(`
  <style>
    li button { visibility: hidden }
-   li:hover button { visibility: visible }
+   li:is(:hover, :focus-within) button { visibility: visible }
  </style>
  <ul><li><a href="/7">Invoice 7</a> <button>Remove</button></li></ul>
`),
};

const keysThatOpen = (page: PageSnapshot, stop: PageElement): string[] => {
  if (stop.state.haspopup || stop.state.expanded || page.owner(stop))
    return ['Enter', 'ArrowDown', 'ArrowRight'];
  return stop.role === 'link' ? [] : ['Enter'];
};

/** Points at each host, and looks for a key that shows what the pointer does. */
export async function* checkHover(scope: Scope, hosts: LocatedElement[]): Verdicts {
  const { explorer, start } = scope;
  const { page } = start;
  const contents = new Set<string>();
  for (const host of hosts) {
    const step = await explorer.point(start, host);
    if (!step) continue;
    const texts = step.shown.map(({ text }) => text).filter(Boolean);
    const shown = elementsShownAt(step);
    const control = shown.find(({ role, pointer }) => CONTROLS.includes(role) || pointer);
    // A control and its wrapper show the same thing, which is one fault at most.
    const content = JSON.stringify([texts, control?.id]);
    if ((texts.length === 0 && !control) || contents.has(content)) continue;
    contents.add(content);

    // Where a control has focus already, it is the return of focus that shows its tooltip.
    const from = page.focused && !scope.open ? await explorer.leave(start) : start;
    const { found, tried } = await searchKeys({ ...scope, start: from }, host, {
      keysOf: (stop) => keysThatOpen(page, stop),
      isFound: (each) =>
        control
          ? elementsShownAt(each).some(({ target }) => target === control.target)
          : each.shown.some(({ text }) => texts.includes(text)),
    });
    const message = `Pointing at it shows ${control?.target ?? 'more text'}, and no focus or key does. Show it on :focus-within too, from an element that takes focus.`;
    // The keys of a widget can reach a part that script cannot focus, and were not all tried.
    const isInWidget = page.closest(page.get(host.id), COMPOSITES) !== undefined;
    const isSure = (!!control || shown.some(({ role }) => role === 'tooltip')) && !isInWidget;
    yield found ? PASSED : fault(HOVER_ONLY, host, step, message, { isSure, evidence: tried });
  }
}
