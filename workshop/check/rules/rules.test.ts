import { format } from 'prettier';
import { expect, test } from 'vitest';
import { axeRules } from './axe.ts';
import { RULES, checkOfRule } from './index.ts';

const UNSEEN = `## What no check can see

- Whether a name, a message or an order makes sense to a person.
- What a screen reader says. The accessibility snapshot is only what it is given.
- The faults of a state that has no story and that no key opens, and whatever a play does not assert.
- Touch gestures, and time limits.
- The controls in a frame, and the rows that a windowed list has not drawn.
- How things look. That is for [a designer's review](designers.md).`;

const basisOf = (rule) => (rule.basis === 'wcag' ? `WCAG ${rule.criterion}` : `\`${rule.basis}\``);

const LEVELS = { note: ' A note.', strict: ' A note, unless `strict`.' };
const findsOf = ({ finds, level }) => finds + (LEVELS[level] ?? '');

function sectionOf([id, rule]) {
  const { why, fix, example } = rule;
  const raisedBy = checkOfRule(id) ? `the \`${checkOfRule(id)}\` check` : 'any check';
  return [
    `### ${id}`,
    `${findsOf(rule)} It comes from ${raisedBy}, and its basis is ${basisOf(rule)}.`,
    why,
    `**Fix:** ${fix}`,
    `\`\`\`diff\n${example.diff}\n\`\`\``,
  ].join('\n\n');
}

test('the manual explains every rule', async () => {
  const rules = [...RULES];
  const leftOff = Object.keys(axeRules()).filter((id) => !axeRules()[id]);
  const rows = rules.map(
    ([id, rule]) => `| [\`${id}\`](#${id}) | ${basisOf(rule)} | ${findsOf(rule)} |`,
  );
  const page = [
    '<!-- Written by `npm run test:update`, from workshop/check/rules/. -->\n\n# Rules\n',
    'The `axe` check has [axe-core’s rules](https://github.com/dequelabs/axe-core/blob/develop/doc/rule-descriptions.md), under their own ids. These are the others. [The checks](checks.md#what-is-an-error) says what each basis means.\n',
    '| Rule | Basis | Finds |\n| - | - | - |',
    ...rows,
    '\n## Rules that axe leaves off\n',
    `Give one a level in the config’s [\`rules\`](config.md#rules) to turn it on: ${leftOff.map((id) => `\`${id}\``).join(', ')}. Those about a whole page are on for \`--page\`.`,
    `\n${UNSEEN}\n`,
    '## Each rule\n\nAn example fails with the lines marked `-`, and passes with those marked `+`. A test runs both.\n',
    rules.map(sectionOf).join('\n\n'),
  ];
  await expect(await format(page.join('\n'), { parser: 'markdown' })).toMatchFileSnapshot(
    '../../../docs/rules.md',
  );
});
