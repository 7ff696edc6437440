import { expect, test } from 'vitest';
import { builtFixtures } from '../../fixtures/build.ts';
import { checkIn, configured } from '../../fixtures/check.ts';

const storybook = await builtFixtures('engine');
const check = (config, only, checks) =>
  checkIn(configured({ timeout: 5, ...config }), storybook, ['--only', only, '--checks', checks]);

const weak = (change) => [
  ['weak-play', 'note', expect.stringMatching(new RegExp(`changes:\\n  ${change}$`))],
];

test('names each play that cannot fail, and no play that can', async () => {
  const { stories } = await check({}, 'Assertions', 'assertions');
  const found = Object.entries(stories).map(([name, { findings }]) => [
    name,
    findings.map(({ rule, severity, message }) => [rule, severity, message]),
  ]);
  expect(Object.fromEntries(found)).toEqual({
    'weak-after-a-click': weak('now it shows heading "Your fruit" \\[level=2]'),
    'weak-there-and-back': weak('for a time it shows heading "Your fruit" \\[level=2]'),
    'weak-with-a-spy': weak('it called onSave'),
    'weak-with-an-arrow': weak('a key moved focus to <a> "Paste"'),
    'empty-among-others': [['empty-expect', 'error', expect.stringContaining('number 2 of 3')]],
    'empty-as-it-is-not-called': [['empty-expect', 'error', expect.any(String)]],
    'asserts-the-change': [],
    'sets-a-state-up': [],
    'chooses-an-option': [],
    'fires-a-change': [],
    'waits-for-its-input': [],
    disabled: [],
    'matches-in-every-way': [],
  });
});

test('a weak play is an error under strict, and only where its check is chosen', async () => {
  const story = 'assertions--weak-after-a-click';
  const strict = { strict: true, modes: [{ name: 'light' }] };
  expect((await check(strict, story, 'play,assertions')).errors).toEqual({
    'weak-after-a-click': ['weak-play'],
  });
  expect((await check(strict, story, 'play')).code).toBe(0);
});
