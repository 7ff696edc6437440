import { CONTROLS } from '../../../../contract/roles.ts';
import { uniqueBy } from '../../../../lib/group-by.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { hasMoved } from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import { rovingExample } from '../examples.ts';
import { sampled, type Pattern } from '../verdict.ts';
import { checkButton } from './button.ts';
import { checkComposite } from './composite.ts';
import { arrowRows, arrowsOf, type Line } from './line.ts';

const MARKUP = `
  <div role="toolbar" aria-label="Text">
    <button tabindex="0">Bold</button>
    <button tabindex="-1">Italic</button>
  </div>
`;

export const TOOLBAR_KEYS: Rule = {
  id: 'toolbar-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move.',
  why: 'A screen reader announces a toolbar, so its user tries the arrow keys, and concludes that it has one button.',
  fix: 'Move focus with Left and Right, or use `role="group"` and leave each control a tab stop.',
  example: rovingExample(MARKUP, ['ArrowRight', 'ArrowLeft']),
};

export const toolbar: Pattern = {
  fits: (element, page) => element.role === 'toolbar' && !page.owner(element),
  async *check(scope, widget) {
    const line: Line = {
      widget,
      // Its controls may be in groups of their own, such as radios, so any of them counts.
      items: (page) =>
        page.inside(widget).filter((each) => CONTROLS.includes(each.role) && !each.isAriaHidden),
      hasMoved: (step) => hasMoved(step) && step.page.contains(widget, step.page.focused),
    };
    const arrows = arrowsOf(widget, 'horizontal').along;
    const visited = yield* checkComposite(scope, TOOLBAR_KEYS, line, arrowRows(line, arrows));
    // The buttons that are no tab stops are pressed where the arrow keys get to them.
    const onButtons = visited.filter(({ page: { focused } }) => {
      const atStart = scope.start.page.get(focused?.id);
      return atStart?.role === 'button' && !atStart.isTabStop && !atStart.isDisabled;
    });
    for (const at of uniqueBy(onButtons, ({ page }) => String(page.focused?.id)))
      if (at.page.focused) yield* checkButton({ ...scope, start: at }, at.page.focused);

    const reached = new Set(visited.map(({ page }) => page.focused?.id));
    const isMissed = ({ id, isDisabled }: PageElement): boolean => !isDisabled && !reached.has(id);
    if (visited.length < 2 || !line.items(scope.start.page).some(isMissed)) return;
    const reason = 'The arrow keys were not pressed as far as each of its items.';
    yield sampled(reason, TOOLBAR_KEYS, widget);
  },
};
