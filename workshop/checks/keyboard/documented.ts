import { isExportedAs } from '../../storybook/stories.ts';
import type { CheckContext } from '../check.ts';
import { View } from './view.ts';

/** Presses each key that the story's table documents, and shows that the press had the effect. */
export async function checkDocumentedKeys({
  session,
  story,
  siblings,
  report,
}: CheckContext): Promise<void> {
  const rule = 'documented-key';
  for (const [index, row] of (await session.call('documentedKeys')).entries()) {
    const name = `The line "${row.press}: ${row.does}"`;
    if (story.id === siblings[0]?.id && !siblings.some((each) => isExportedAs(each, row.story))) {
      await report({ rule, message: `${name} names a story, ${row.story}, that does not exist.` });
    }
    if (!isExportedAs(story, row.story)) continue;
    const steps = row.press.split(' ');
    if (!steps.every(session.browser.canPress)) {
      const message = `${name} was skipped, as that key cannot be pressed in ${session.browser.name}.`;
      await report({ rule: 'not-checked', severity: 'note', message });
      continue;
    }

    // Spies and what was typed ahead do not show on the page, so it is always played again.
    await session.restore(true);
    await session.call('beforeInput');
    await session.press('Shift');
    const unfocused = await session.call('focusKeyRow', index);
    const { target, box } = new View(await session.call('view')).focused ?? {};
    if (unfocused !== null) {
      await report({ rule, message: `${name} has no element to start from. ${unfocused}` });
    } else if ((await session.call('checkKeyRow', index)) === null) {
      await report({
        rule,
        target,
        box,
        message: `${name} passes with no key pressed. Assert its effect.`,
      });
    } else {
      for (const key of steps) await session.press(key);
      await session.call('settle');
      if ((await session.call('checkKeyRow', index)) === null) continue;
      await session.call('afterInput', 'slow');
      const failure = await session.call('checkKeyRow', index);
      if (failure === null) continue;
      await report({ rule, steps, target, box, message: `${name} is not true. ${failure}` });
    }
  }
}
