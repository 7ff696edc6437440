import { expect, test } from 'vitest';
import { contrast } from './contrast.ts';

const grey = (level: number): number[] => [level, level, level];

test('gives the WCAG ratio either way round, and never rounds up to a pass', () => {
  expect(contrast(grey(0), grey(255))).toBe(21);
  expect(contrast(grey(255), grey(0x76))).toBe(4.54);
  expect(contrast(grey(0x77), grey(255))).toBe(4.47);
  expect(contrast([255, 0, 0], grey(255))).toBe(3.99);
});
