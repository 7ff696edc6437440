import { format } from 'prettier';
import { expect, test } from 'vitest';
import { RULE_HELP } from '../rule-help/index.ts';
import { RULES } from './rules.ts';

const UNSEEN = `## What no check can see

- Whether a name, a message or an order makes sense to a person.
- What a screen reader says. The accessibility snapshot is only what it is given.
- A state that has no story and that no key opens, and whatever a play does not assert.
- Dragging, touch gestures, time limits, context menus, and what is more than two popups deep.
- The controls in a frame or a closed shadow root, and the rows that a windowed list has not drawn.
- How things look. That is for [a designer's review](designers.md).`;

const basisOf = (rule) => (rule.basis === 'wcag' ? `WCAG ${rule.criterion}` : `\`${rule.basis}\``);

function sectionOf([id, rule]) {
  const { why, fix, example } = RULE_HELP[id];
  const raisedBy = rule.check ? `the \`${rule.check}\` check` : 'any check';
  return [
    `### ${id}`,
    `${rule.finds} It comes from ${raisedBy}, and its basis is ${basisOf(rule)}.`,
    why,
    `**Fix:** ${fix}`,
    `\`\`\`diff\n${example.diff}\n\`\`\``,
  ].join('\n\n');
}

test('the manual explains every rule', async () => {
  const rules = Object.entries(RULES);
  const rows = rules.map(
    ([id, rule]) => `| [\`${id}\`](#${id}) | ${basisOf(rule)} | ${rule.finds} |`,
  );
  const page = [
    '<!-- Written by `npm run test:update`, from workshop/checks/rules.ts and workshop/rule-help/. -->\n\n# Rules\n',
    'The `axe` check has [axe-core’s rules](https://github.com/dequelabs/axe-core/blob/develop/doc/rule-descriptions.md), under their own ids. These are the others. [The checks](checks.md#what-is-an-error) says what each basis means.\n',
    '| Rule | Basis | Finds |\n| - | - | - |',
    ...rows,
    `\n${UNSEEN}\n`,
    '## Each rule\n\nAn example fails with the lines marked `-`, and passes with those marked `+`. A test runs both.\n',
    rules.map(sectionOf).join('\n\n'),
  ];
  await expect(await format(page.join('\n'), { parser: 'markdown' })).toMatchFileSnapshot(
    '../../docs/rules.md',
  );
});
