import { expect, test } from 'vitest';
import { applyLevels } from './levels.ts';
import { blankResult, wasTried } from './story-result.ts';

const RING = {
  check: 'focus',
  rule: 'focus-ring-faint',
  basis: 'wcag',
  severity: 'error',
  mode: 'a',
};
const ARROWS = { ...RING, rule: 'tabs-keys', basis: 'apg' };

function resultWith(findings, rules) {
  const finished = [{ check: 'focus', mode: 'a' }];
  const result = { ...blankResult({ id: 'a--b' }), exercised: ['focus'], finished, findings };
  return applyLevels(result, rules);
}

const levelsOf = (findings, rules) =>
  resultWith(findings, rules).findings.map(({ rule, severity }) => `${rule} ${severity}`);

test('a basis sets the level of its rules, and an id outweighs it', () => {
  expect(levelsOf([RING, ARROWS], { apg: 'off' })).toEqual(['focus-ring-faint error']);
  expect(levelsOf([ARROWS], { apg: 'off', 'tabs-keys': 'note' })).toEqual(['tabs-keys note']);
});

test('a story passes once its only error is a note', () => {
  expect(resultWith([RING], {}).status).toBe('failed');
  expect(resultWith([RING], { wcag: 'note' }).status).toBe('passed');
});

test('what is certain can be made an error, and a doubt cannot', () => {
  const notes = [
    { ...RING, severity: 'note' },
    { ...RING, severity: 'note', rule: 'label', todo: true },
    { ...RING, severity: 'note', rule: 'access-key' },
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
