import { isForcedColors } from '../../contract/config.ts';
import { CONTROLS } from '../../contract/roles.ts';
import { uniqueBy } from '../../lib/group-by.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { elementsShownAt } from '../explorer/states.ts';
import type { CheckContext, RuleSet } from '../model/context.ts';
import { pageExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';
import { checkTextContrast } from './focus/text-contrast.ts';

const HOVER_CONTRAST: Rule = {
  id: 'hover-contrast',
  basis: 'wcag',
  criterion: '1.4.3',
  finds: 'Text loses its contrast under the pointer.',
  why: 'People who magnify the screen read what is under the pointer, which is just where this text fades.',
  fix: 'Keep 4.5:1 between the text and its background in the `:hover` colours too.',
  example: pageExample(`
  <style>
-   a:hover { color: #bbb }
+   a:hover { color: #036 }
  </style>
  <a href="/figs">Figs</a>
`),
};

async function checkUnderPointer(
  context: CheckContext,
  { id, target }: PageElement,
): Promise<void> {
  const { session, explorer, state } = context;
  // Pointing at one control may have closed the popup that holds the next.
  if (!(await session.call('isPresent', id))) await explorer.show(state?.path ?? [], 'alike');
  const { key } = await session.call('textColors', id);
  // Text that no pointer can get at has no colours under one.
  const point = key && (await session.call('aimAt', id, false));
  if (!point) return context.inapplicable();
  return checkTextContrast(context, id, {
    rule: HOVER_CONTRAST,
    cause: 'hover',
    target,
    steps: [`Point at ${target}`],
    begin: () => session.movePointer(point),
    end: () => session.movePointer(null),
  });
}

export const hoverContrast: RuleSet = {
  check: 'layout',
  rules: [HOVER_CONTRAST],
  runs: 'in-each-state',
  async run(context) {
    if (isForcedColors(context.mode)) return context.inapplicable();
    const elements = elementsShownAt(await context.explorer.at(context.state));
    const pressable = elements.filter(
      ({ role, pointer, isDisabled }) => (CONTROLS.includes(role) || pointer) && !isDisabled,
    );
    if (pressable.length === 0) return context.inapplicable();
    for (const element of uniqueBy(pressable, ({ kind }) => kind))
      await checkUnderPointer(context, element);
  },
};
