import { expect, test } from 'vitest';
import { picture, subject } from '../../review/fixtures/pictures.ts';
import { toMarkdown } from './markdown.ts';

test('lists what needs action first, and keeps names and notes as text', () => {
  const review = {
    base: { ref: 'main', commit: '0123456789' },
    failures: [{ ...subject('Lamp', 'On'), error: 'It threw.' }],
    pictures: [
      picture(subject('Tag', 'Plain')),
      picture(subject('Tag', '<b>'), 'changed'),
      picture(subject('Tag', 'Moved'), 'changed', 'second'),
      picture(subject('Tag', 'Gone'), 'removed'),
    ],
  };
  const approved = { fingerprint: 'first', decision: 'approved', note: '' } as const;
  const note = '# Too *tight*\n- [x](y)\n1. <img>';
  const markdown = toMarkdown(review, {
    'tag--plain.light': approved,
    'tag--<b>.light': { fingerprint: 'first', decision: 'needs-change', note },
    'tag--moved.light': { ...approved, note: 'Good.' },
    'tag--gone.light': approved,
  });
  expect(markdown).toBe(String.raw`## Design review

4 pictures, compared with main (0123456): 1 approved, 1 in need of change, 2 not reviewed.

### Failed stories

- Lamp, On

### Needs change

- Tag, \<b\>, Light (changed)
  > \# Too \*tight\*
  > \- \[x\](y)
  > 1\. \<img\>

### Notes with no verdict

- Tag, Moved, Light (changed; an earlier verdict has lapsed)
  > Good.

### Approved

- Tag, Plain, Light
`);
});
