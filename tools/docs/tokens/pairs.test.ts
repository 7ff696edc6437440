import { expect, test } from 'vitest';
import { mixesIn, pairsAmong } from './pairs.ts';

const PLAIN = ['surface', 'surface-muted', 'selected'];
const pairs = pairsAmong([
  ...PLAIN,
  'text',
  'text-muted',
  'highlight',
  'warning',
  'warning-surface',
  'accent',
  'accent-hover',
  'on-accent',
  'border',
  'border-control',
  'focus',
]);

test.each([
  ['text', [...PLAIN, 'highlight', 'warning-surface'], 4.5],
  ['text-muted', PLAIN, 4.5],
  ['warning', [...PLAIN, 'warning-surface'], 4.5],
  ['on-accent', ['accent', 'accent-hover'], 4.5],
  ['focus', PLAIN, 3],
  ['border-control', ['surface', 'surface-muted'], 3],
  ['border', ['surface', 'surface-muted'], null],
])('%s is measured on %j', (front, backs, needs) => {
  expect(pairs.filter((pair) => pair.front === front)).toEqual(
    backs.map((back) => ({ front, back, needs })),
  );
});

test('a background that is mixed from tokens is measured too', () => {
  const mix = 'color-mix(in srgb, var(--cw-color-highlight) 50%, var(--cw-color-surface))';
  const mixes = mixesIn(`.notice { background: ${mix}; }`);
  expect([...mixes]).toEqual([['highlight + surface', mix]]);
  expect(pairsAmong(['text', ...mixes.keys()])).toEqual([
    { front: 'text', back: 'highlight + surface', needs: 4.5 },
  ]);
});
