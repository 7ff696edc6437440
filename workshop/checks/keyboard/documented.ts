import { isExportedAs } from '../../storybook/stories.ts';
import { HOLDS, notChecked, type Attempt, type CheckContext } from '../check.ts';
import { PageSnapshot } from './page-snapshot.ts';

const RULE = 'documented-key';

interface Row {
  press: string;
  does: string;
  story: string;
}

const nameOf = ({ press, does }: Row): string => `The line "${press}: ${does}"`;

async function checkRow(
  { session, fails }: CheckContext,
  row: Row,
  index: number,
): Promise<Attempt> {
  const steps = row.press.split(' ');
  if (!steps.every(session.browser.canPress)) {
    const reason = `${nameOf(row)} was skipped, as that key cannot be pressed in ${session.browser.name}.`;
    return notChecked(reason, { rule: RULE });
  }

  // Spies and what was typed ahead do not show on the page, so it is always played again.
  await session.restore(true);
  await session.call('beforeInput');
  await session.press('Shift');
  const unfocused = await session.call('focusKeyRow', index);
  const about = { rule: RULE, fault: row.press } as const;
  if (unfocused !== null)
    return fails({
      ...about,
      message: `${nameOf(row)} has no element to start from. ${unfocused}`,
    });
  const { id, target, box } = new PageSnapshot(await session.call('snapshot')).focused ?? {};
  if ((await session.call('checkKeyRow', index)) === null) {
    const message = `${nameOf(row)} passes with no key pressed. Assert its effect.`;
    return fails({ ...about, id, target, box, message });
  }

  await session.call('allowTimeAfterInput');
  for (const key of steps) {
    await session.press(key);
    await session.call('settle');
  }
  if ((await session.call('checkKeyRow', index)) === null) return HOLDS;
  await session.waitUntilReady();
  const failure = await session.call('checkKeyRow', index);
  if (failure === null) return HOLDS;
  return fails({
    ...about,
    steps,
    id,
    target,
    box,
    message: `${nameOf(row)} is not true. ${failure}`,
  });
}

/** Presses each key that the story's table documents, and shows that the press had the effect. */
export async function checkDocumentedKeys(context: CheckContext): Promise<Attempt[]> {
  const { session, story, siblings, fails } = context;
  const attempts: Attempt[] = [];
  for (const [index, row] of (await session.call('documentedKeys')).entries()) {
    const owner = siblings.find((each) => isExportedAs(each, row.story));
    if (owner?.id === story.id) {
      attempts.push(await checkRow(context, row, index));
    } else if (story.id === siblings.find(({ isSkipped }) => !isSkipped)?.id) {
      // A line that no story will try is reported once, by the first story of the file.
      const message = `${nameOf(row)} names a story, ${row.story}, that ${owner ? 'is skipped' : 'does not exist'}.`;
      if (!owner) attempts.push(await fails({ rule: RULE, fault: row.press, message }));
      else if (owner.isSkipped) attempts.push(notChecked(message, { rule: RULE }));
    }
  }
  return attempts;
}
