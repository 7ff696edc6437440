import { expect, test } from 'vitest';
import { keyLabels, type KeyTable } from '../contract/key-table.ts';
import { checkKey } from './check-key.ts';
import { checkStory } from './check-story.ts';
import { storiesOf, type StoriesModule } from './story.ts';

/** Registers one test for each story of a module, and one for each line of its key table. */
export function testStories(module: StoriesModule): void {
  for (const [name, story] of Object.entries(storiesOf(module))) {
    test(name, async () => {
      const tree = await checkStory(story);
      if (tree !== undefined) expect(tree).toMatchSnapshot();
    });
  }

  const keys: KeyTable = module.default.parameters?.keys ?? [];
  for (const row of keys) {
    test(`${keyLabels(row).join(', ')}: ${row.does}`, () => checkKey(module, row));
  }
}
