import { expect, test } from 'vitest';
import { reviewOf, savedPicture, storyName } from '../fixtures/pictures.ts';
import { toMarkdown } from './markdown.ts';

const said = (decision, note = '') => [{ fingerprint: 'first', decision, note, edits: { a: 1 } }];

test('leads with the outcome, lists what needs action first, and keeps notes as text', () => {
  const review = reviewOf(
    [
      savedPicture('Tag Plain', 'changed'),
      savedPicture('Tag Plain dark', 'changed'),
      savedPicture('Tag <b>', 'changed'),
      savedPicture('Tag Moved', 'changed', 'second'),
      savedPicture('Tag Same', 'unchanged'),
    ],
    {
      failures: [{ ...storyName('Lamp', 'On'), error: 'It threw.' }],
      skipped: [storyName('Lamp', 'Off')],
    },
  );
  const note =
    '# Too *tight*\n- See https://example.com/a_b?c=1&d=2 and [this](https://example.com/_)';
  const verdicts = new Map([
    ['tag--plain.light', said('approved')],
    ['tag--plain.dark', said('approved')],
    ['tag--<b>.light', said('needs-change', note)],
    ['tag--moved.light', said('approved')],
    ['lamp--on.dark', said('needs-change', 'Too dim.')],
  ]);
  expect(toMarkdown(review, verdicts))
    .toBe(String.raw`## Design review: 2 to review, 1 change requested, 1 story failed

5 pictures in chromium, with 4 differences from main (0123456). 2 approved, 1 in need of change, 2 not reviewed.

### Failed stories

- Lamp, On: It threw.
  - lamp--on.dark (needs change)
    > Too dim.

### Needs change

- Tag, \<b\>: Light (changed)
  > \# Too \*tight\*
  > \- See https://example.com/a_b?c=1&d=2 and [this](https://example.com/_)

### Not reviewed

- Tag, Moved: Light (changed; an earlier verdict is out of date)

### Not compared

- Lamp, Off: skipped

### Approved

- Tag, Plain: Light, Dark (changed)
`);
});

test('fits a GitHub comment, keeps the requests, and says what it left out', () => {
  const pictures = Array.from({ length: 4000 }, (_, at) => savedPicture(`Tag S${at}`, 'changed'));
  const verdicts = new Map([['tag--s3999.light', said('needs-change', 'Long. '.repeat(20_000))]]);
  const markdown = toMarkdown(reviewOf(pictures), verdicts);
  expect(markdown.length).toBeLessThanOrEqual(65_536);
  expect(markdown).toMatch(/Tag, S3999[^]*cut short[^]*and \d+ more/);
});
