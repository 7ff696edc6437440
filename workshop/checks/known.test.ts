import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { KNOWN_FILE, acceptKnown, readKnown, withKnown } from './known.ts';

const error = (rule, check = 'axe') => ({ check, rule, severity: 'error', mode: 'light' });
const result = (findings, finished = ['axe', 'keyboard']) => ({ id: 'a--b', findings, finished });

function accepted(...findings) {
  const project = folderWith();
  acceptKnown(project, new Map(), [result(findings)]);
  return readKnown(project);
}

test('a known error passes, and a second one like it fails', () => {
  const known = accepted(error('label'));
  expect(withKnown(result([error('label')]), known).status).toBe('passed');
  expect(withKnown(result([error('label'), error('label')]), known).status).toBe('failed');
});

test('an error counts as mended only if its check ran', () => {
  const known = accepted(error('label'), error('unreachable', 'keyboard'));
  expect(withKnown(result([], ['axe']), known).mended).toEqual(['axe label (light)']);
});

test('accepting from a run of some checks keeps the errors of the others', () => {
  const earlier = accepted(error('label'), error('unreachable', 'keyboard'));
  expect([...acceptKnown(folderWith(), earlier, [result([], ['axe'])]).values()]).toEqual([
    ['keyboard unreachable (light)'],
  ]);
});

test.each([
  ['{"version":1,', 'is not JSON'],
  ['{"version":2}', 'a newer version'],
  ['{"version":1,"stories":{"a":7}}', 'stories.a'],
])('refuses %s', (text, cause) => {
  expect(() => readKnown(folderWith({ [KNOWN_FILE]: text }))).toThrow(cause);
});
