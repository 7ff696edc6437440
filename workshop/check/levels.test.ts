import { expect, test } from 'vitest';
import { findingsOf, assertKnownRules } from './levels.ts';
import { blankResult, wasTried, statusOf } from './model/story-result.ts';
import { reportedStory } from './report/reported.ts';

const RING = {
  check: 'focus',
  rule: 'focus-ring-faint',
  basis: 'wcag',
  result: 'failed',
  mode: 'a',
  message: 'It is faint.',
};
const ARROWS = { ...RING, rule: 'tabs-keys', basis: 'apg' };

function resultWith(faults, rules) {
  const ledger = [{ result: 'passed', check: 'focus', mode: 'a' }, ...faults];
  return { ...blankResult({ id: 'a--b' }), ledger, findings: findingsOf(ledger, { rules }) };
}

const levelsOf = (findings, rules) =>
  reportedStory(resultWith(findings, rules)).findings.map(
    ({ rule, severity }) => `${rule} ${severity}`,
  );

test('a basis sets the level of its rules, and an id outweighs it', () => {
  expect(levelsOf([RING, ARROWS], { apg: 'off' })).toEqual(['focus-ring-faint error']);
  expect(levelsOf([ARROWS], { apg: 'off', 'tabs-keys': 'note' })).toEqual(['tabs-keys note']);
});

test('a story passes once its only error is a note', () => {
  expect(statusOf(resultWith([RING], {}))).toBe('failed');
  expect(statusOf(resultWith([RING], { wcag: 'note' }))).toBe('passed');
});

test('what is certain can be made an error, and a doubt cannot', () => {
  const notes = [
    { ...RING, result: 'doubtful' },
    { ...RING, rule: 'label', todo: true },
    { ...RING, rule: 'access-key' },
  ];
  expect(levelsOf(notes, { wcag: 'error' })).toEqual([
    'focus-ring-faint note',
    'label error',
    'access-key error',
  ]);
});

test('an error that is turned off does not count as fixed', () => {
  expect(wasTried(resultWith([], { wcag: 'off' }), RING)).toBe(true);
  expect(wasTried(resultWith([RING], { wcag: 'off' }), RING)).toBe(false);
});

test('no level excuses a check that broke', () => {
  const broken = { result: 'broken', check: 'axe', mode: 'a', reason: 'Axe did not run.' };
  expect(levelsOf([broken], { test: 'off' })).toEqual(['check-broken error']);
  expect(statusOf(resultWith([broken], { test: 'off' }))).toBe('failed');
});

test.each([
  ['colour-contrast', 'rules.colour-contrast: No rule'],
  ['not-checked', 'cannot be changed'],
  ['check-broken', 'cannot be changed'],
])('a level for %s is refused', (id, cause) => {
  const sound = { advice: 'note', 'tab-order': 'error', 'color-contrast': 'off' };
  expect(() => assertKnownRules({ rules: { ...sound, [id]: 'off' } })).toThrow(cause);
});
