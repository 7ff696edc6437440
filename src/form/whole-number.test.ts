import { expect, test } from 'vitest';
import { assertLimit, readWholeNumber, stepped } from './whole-number.ts';

test.each([
  ['0', 0],
  [' 3\u00a0', 3],
  ['007', 7],
  ['\u200f١٢\u200e', 12],
  ['999999999999999', 999_999_999_999_999],
])('reads "%s" as %d', (text, value) => {
  expect(readWholeNumber(text)).toBe(value);
});

// The last is one of five runs of digits that follow one another in Unicode.
test.each(['arab', 'arabext', 'deva', 'beng', 'thai', 'fullwide', 'mathmono'])(
  'reads every %s digit',
  (numberingSystem) => {
    const text = (1_234_567_890).toLocaleString('en', { numberingSystem, useGrouping: false });
    expect(text).not.toMatch(/\d/);
    expect(readWholeNumber(text)).toBe(1_234_567_890);
  },
);

test.each(['', '2.5', '2,0', '½', '²', '-1', '1e0', '0x2', '1_0', '1 2', '3a', '1'.repeat(16)])(
  'does not read "%s"',
  (text) => {
    expect(readWholeNumber(text)).toBeNaN();
  },
);

test.each([
  { text: '3', up: '4', down: '2' },
  { text: ' ', up: '1', down: '1' },
  { text: '01', up: '2', down: '01' },
  { text: '05', up: '05', down: '4' },
  { text: '0', up: '1', down: '0' },
  { text: '50', up: '50', down: '5' },
  { text: '2.5', up: '2.5', down: '2.5' },
])('from $text, Up gives $up and Down gives $down', ({ text, up, down }) => {
  const range = { min: 1, max: 5 };
  expect([stepped(text, 1, range), stepped(text, -1, range)]).toEqual([up, down]);
});

test.each([0, 1.5, NaN, Infinity])('%d is not a limit', (limit) => {
  expect(() => assertLimit('most', limit)).toThrow(
    new RangeError(`most must be a whole number of 1 or more, but is ${limit}.`),
  );
});
