import { waitFor } from '@storybook/test';
import { commands } from 'vitest/browser';
import type { KeyRow } from '../../workshop/contract/key-table.ts';
import { withQuietConsole } from './console.ts';
import { runStory, storiesOf, type StoriesModule } from './story.ts';

/** Presses a documented key for real, and shows that the press is what had the effect. */
export async function checkKey(module: StoriesModule, row: KeyRow): Promise<void> {
  const story = storiesOf(module)[row.story];
  if (!story) throw new Error(`The key table names a story, ${row.story}, that does not exist.`);

  await withQuietConsole(async () => {
    const context = await runStory(story);
    row.from(context).focus();
    // A key that no component uses lets the focus change render.
    await commands.pressKeys(['Shift']);

    const passes = async (): Promise<unknown> => row.check(context);
    const [before] = await Promise.allSettled([passes()]);
    if (before.status === 'fulfilled') {
      throw new Error(`The check for ${row.press} passes with no key pressed. Assert its effect.`);
    }
    await commands.pressKeys(row.press.split(' '));
    await waitFor(passes);
  });
}
