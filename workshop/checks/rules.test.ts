import { format } from 'prettier';
import { expect, test } from 'vitest';
import { RULES } from './rules.ts';

const UNSEEN = `## What no check can see

- Whether a name, a message or an order makes sense to a person.
- What a screen reader says. The accessibility snapshot is only what it is given.
- A state that has no story and that no key opens, and whatever a play does not assert.
- Dragging, touch gestures, time limits, context menus, and what is more than two popups deep.
- The controls in a frame or a closed shadow root, and the rows that a windowed list has not drawn.
- How things look. That is for [a designer's review](designers.md).`;

test('the manual lists every rule', async () => {
  const rows = Object.entries(RULES).map(([id, rule]) => {
    const basis = rule.basis === 'wcag' ? `\`wcag\` ${rule.criterion}` : `\`${rule.basis}\``;
    return `| \`${id}\` | ${rule.check ?? 'any'} | ${basis} | ${rule.finds} |`;
  });
  const page = [
    '<!-- Written by `npm run test:update`, from workshop/checks/rules.ts. -->\n\n# Rules\n',
    'The `axe` check has [axe-core’s rules](https://github.com/dequelabs/axe-core/blob/develop/doc/rule-descriptions.md), under their own ids. These are the others.\n',
    '| Rule | Check | Basis | Finds |\n| - | - | - | - |',
    ...rows,
    `\n${UNSEEN}`,
  ];
  await expect(await format(page.join('\n'), { parser: 'markdown' })).toMatchFileSnapshot(
    '../../docs/rules.md',
  );
});
