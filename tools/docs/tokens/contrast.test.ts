import { expect, test } from 'vitest';
import { contrast, pairingOf } from './contrast.ts';

const grey = (level: number): number[] => [level, level, level];

test('gives the WCAG ratio either way round, and never rounds up to a pass', () => {
  expect(contrast(grey(0), grey(255))).toBe(21);
  expect(contrast(grey(255), grey(0x76))).toBe(4.54);
  expect(contrast(grey(0x77), grey(255))).toBe(4.47);
  expect(contrast([255, 0, 0], grey(255))).toBe(3.99);
});

test.each([
  ['danger', 'danger', 'surface', 4.5],
  ['danger-surface', 'danger', 'danger-surface', 4.5],
  ['on-accent', 'on-accent', 'accent', 4.5],
  ['surface-muted', 'text', 'surface-muted', 4.5],
  ['border-control', 'border-control', 'surface', 3],
  ['border', 'border', 'surface', null],
])('%s is measured as %s on %s', (name, front, back, needs) => {
  expect(pairingOf(name, ['danger', 'accent'])).toEqual({ front, back, needs });
});
