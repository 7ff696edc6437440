import { CONTROLS, FIELDS } from '../../../contract/roles.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { skipLaterSteps } from './arrows.ts';
import { holds } from './attempt.ts';
import { checkOneTabStop, enter, type Composite } from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

const TOOLBAR_KEYS: Rule = {
  id: 'toolbar-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move.',
  why: 'A screen reader announces a toolbar, so its user tries the arrow keys, and concludes that it has one button.',
  fix: 'Move focus with Left and Right, or use `role="group"` and leave each control a tab stop.',
  example: pageExample(`
  <div role="toolbar" aria-label="Text">
    <button>Bold</button>
    <button tabindex="-1">Italic</button>
  </div>
  <script>
    const items = [...document.querySelectorAll('button')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowRight' || key === 'ArrowLeft') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
      };
    }
  </script>
`),
};

const MOST_STEPS = 8;

export const toolbar: Pattern = {
  rule: TOOLBAR_KEYS,
  find: (page) => page.withRole('toolbar').filter((each) => !page.owner(each)),
  async check(audit, widget) {
    const bar: Composite = { rule: TOOLBAR_KEYS, widget, roles: CONTROLS };
    const entered = await enter(audit, bar);
    if (!holds(entered)) return entered;
    // Its controls may be in groups of their own, such as radios, so any of them counts.
    const controls = audit.page
      .inside(widget)
      .filter((item) => CONTROLS.includes(item.role) && !item.isDisabled && !item.isAriaHidden);
    const [next, previous] = arrowsOf(widget, 'horizontal');
    const place = (): number => controls.findIndex(({ id }) => id === audit.page.focused?.id);
    const move = async (key: string, by: number): Promise<boolean> => {
      const from = audit.page.focused;
      const to = controls[place() + by];
      if (!from || !to || place() < 0 || FIELDS.includes(from.role)) return false;
      const test = (): boolean =>
        audit.page.focused?.id !== from.id && audit.page.contains(widget, audit.page.focused);
      return holds(
        await audit.expect(bar.rule, widget, { key, should: `move to ${to.target}`, test }),
      );
    };
    let steps = 0;
    while (steps < MOST_STEPS && (await move(next, 1))) steps += 1;
    const isAtEnd = place() === controls.length - 1;
    if (!isAtEnd) skipLaterSteps(audit, bar, next, steps);
    let stepsBack = 0;
    while ((steps > 0 || isAtEnd) && stepsBack <= steps && (await move(previous, -1)))
      stepsBack += 1;
    return checkOneTabStop(audit, bar, 'note');
  },
};
