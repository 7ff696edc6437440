import { expect, test } from 'vitest';
import { runStory, storiesOf } from '../../tools/testing/story.ts';
import * as stories from './Books.stories.tsx';
import { RacyBooks } from './fixtures/RacyBooks.tsx';

test('the race story catches a Books that lets a late reply win', async () => {
  const racy = storiesOf({ ...stories, default: { ...stories.default, component: RacyBooks } });
  await expect(runStory(racy.RepliesOutOfOrder)).rejects.toThrow(
    /Martin Fowler.*Received.*Kent Beck/s,
  );
});
