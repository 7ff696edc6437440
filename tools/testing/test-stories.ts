import { test } from 'vitest';
import { keyLabels, type KeyTable } from '../../workshop/contract/key-table.ts';
import { checkEndState } from '../preview/end-state.ts';
import { checkKey } from './check-key.ts';
import { withQuietConsole } from './console.ts';
import { runStory, storiesOf, type StoriesModule, type Story } from './story.ts';

/**
 * Runs a module's plays and key table in the test's own page, with no Storybook build. Coverage
 * and mutation need that, since they count in code that Vitest has loaded.
 */
export function testStories(
  module: StoriesModule,
  afterPlay?: (story: Story) => Promise<void>,
): void {
  for (const [name, story] of Object.entries(storiesOf(module))) {
    test(name, () =>
      withQuietConsole(async () => {
        const { canvasElement } = await runStory(story);
        checkEndState(canvasElement, story.parameters.endsIn);
        await afterPlay?.(story);
      }),
    );
  }

  const keys: KeyTable = module.default.parameters?.keys ?? [];
  for (const row of keys) {
    test(`${keyLabels(row).join(', ')}: ${row.does}`, () => checkKey(module, row));
  }
}
