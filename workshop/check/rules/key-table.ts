import { storyExportedAs } from '../../storybook/stories.ts';
import { PageSnapshot } from '../explorer/page-snapshot.ts';
import type { CheckContext, RuleSet } from '../model/context.ts';
import { storyExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

const DOCUMENTED_KEY: Rule = {
  id: 'documented-key',
  basis: 'test',
  finds: 'A line of a key table is untrue, or cannot fail.',
  why: 'People rely on the keys that a manual lists. A line that is untrue misleads them, and one that cannot fail proves nothing.',
  fix: 'Make the component answer the key, and make the line’s `check` assert what only that press brings about.',
  example: storyExample(`
  const box = ({ canvas }) => canvas.getByRole('checkbox');
  const line = {
-   press: 'Enter',
+   press: 'Space',
    does: 'Checks the box.',
    story: 'Example',
    from: box,
    check: (context) => expect(box(context)).toBeChecked(),
  };

  export const Example = {
    parameters: { keys: [line] },
    render: () => <input type="checkbox" aria-label="Gift" />,
  };
`),
};

interface Row {
  press: string;
  does: string;
  story: string;
}

const nameOf = ({ press, does }: Row): string => `The line "${press}: ${does}"`;

async function checkRow(
  { session, explorer, pass, fail, untestable }: CheckContext,
  row: Row,
  index: number,
): Promise<void> {
  const steps = row.press.split(' ');
  if (!steps.every(session.browser.canPress)) {
    const reason = `${nameOf(row)} was skipped, as that key cannot be pressed in ${session.browser.name}.`;
    return untestable(reason, { rule: DOCUMENTED_KEY });
  }

  // Spies and what was typed ahead do not show on the page, so it is always played again.
  await explorer.show([], 'replay');
  await session.call('beforeInput');
  await session.press('Shift');
  const unfocused = await session.call('focusKeyRow', index);
  const about = { rule: DOCUMENTED_KEY, fault: row.press } as const;
  if (unfocused !== null)
    return fail({
      ...about,
      message: `${nameOf(row)} has no element to start from. ${unfocused}`,
    });
  const { id, target, box } = new PageSnapshot(await session.call('snapshot')).focused ?? {};
  if ((await session.call('checkKeyRow', index)) === null) {
    const message = `${nameOf(row)} passes with no key pressed. Assert its effect.`;
    return fail({ ...about, id, target, box, message });
  }

  await session.call('allowTimeAfterInput');
  for (const key of steps) {
    await session.press(key);
    await session.call('settle');
  }
  if ((await session.call('checkKeyRow', index)) === null) return pass();
  await session.waitUntilReady();
  const failure = await session.call('checkKeyRow', index);
  if (failure === null) return pass();
  return fail({
    ...about,
    steps,
    id,
    target,
    box,
    message: `${nameOf(row)} is not true. ${failure}`,
  });
}

/** Presses each key that the story's table documents, and shows that the press had the effect. */
async function checkDocumentedKeys(context: CheckContext): Promise<void> {
  const { session, story, siblings, isFirstMode, state, fail, untestable } = context;
  // Most stories have no line of a table to try.
  context.inapplicable();
  if (!isFirstMode || state) return;
  for (const [index, row] of (await session.call('documentedKeys')).entries()) {
    const owner = storyExportedAs(row.story, siblings);
    if (owner?.id === story.id) {
      await checkRow(context, row, index);
    } else if (story.id === siblings.find(({ isSkipped }) => !isSkipped)?.id) {
      // A line that no story will try is reported once, by the first story of the file.
      const message = `${nameOf(row)} names a story, ${row.story}, that ${owner ? 'is skipped' : 'does not exist'}.`;
      if (!owner) await fail({ rule: DOCUMENTED_KEY, fault: row.press, message });
      else if (owner.isSkipped) untestable(message, { rule: DOCUMENTED_KEY });
    }
  }
}

export const keyTables: RuleSet = {
  check: 'keyboard',
  rules: [DOCUMENTED_KEY],
  runs: 'in-each-state',
  run: checkDocumentedKeys,
};
