import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { holds } from './attempt.ts';
import { checkChoosing, checkOneTabStop, enter, type Composite } from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

const TABS_KEYS: Rule = {
  id: 'tabs-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move, or no key selects.',
  why: 'Tab stops at the selected tab only, so without the arrow keys a keyboard user never sees the other panels.',
  fix: 'Move focus with Left and Right, wrapping at the ends. Select on focus, or with Enter and Space.',
  example: pageExample(`
  <div role="tablist">
    <button role="tab" aria-selected="true">Figs</button>
    <button role="tab" aria-selected="false" tabindex="-1">Plums</button>
  </div>
  <script>
    const items = [...document.querySelectorAll('[role=tab]')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowRight' || key === 'ArrowLeft') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
        for (const each of items) each.ariaSelected = each === item;
      };
    }
  </script>
`),
};

export const tabs: Pattern = {
  rule: TABS_KEYS,
  find: (page) => page.withRole('tablist'),
  async check(audit, widget) {
    const list: Composite = { rule: TABS_KEYS, widget, roles: ['tab'], mustWrap: true };
    const entered = await enter(audit, list);
    if (!holds(entered)) return entered;
    if (holds(await checkArrows(audit, list, arrowsOf(widget, 'horizontal')))) {
      await checkChoosing(audit, list, ['Enter', 'Space']);
      await checkHomeAndEnd(audit, list, true);
    }
    return checkOneTabStop(audit, list);
  },
};
