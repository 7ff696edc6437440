import { describe, expect, test } from 'vitest';
import { builtFixtures } from '../fixtures/build.ts';
import { checkIn, configured } from '../fixtures/check.ts';
import { readJson, workshop } from '../fixtures/command.ts';

const storybook = await builtFixtures('engine');

describe('each mode is a fresh load', () => {
  const modes = [
    { name: 'light' },
    { name: 'narrow', viewport: { width: 320 } },
    { name: 'dark', globals: { theme: 'dark' } },
  ];

  test('for check', async () => {
    const { stories } = await checkIn(configured({ modes }), storybook, ['--only', 'Modes']);
    const errors = Object.entries(stories).map(([name, { findings }]) => [
      name,
      findings
        .filter(({ severity }) => severity === 'error')
        .map(({ rule, mode }) => `${rule} in ${mode}`),
    ]);
    expect(Object.fromEntries(errors)).toEqual({
      'throws-in-the-dark': ['not-drawn in dark'],
      'throws-when-narrow': ['not-drawn in narrow'],
      'mounts-in-its-play': ['color-contrast in dark'],
      'unlabelled-in-the-dark': ['label in dark'],
      'remembers-being-narrow': [],
      'plays-only-in-the-light': ['color-contrast in dark'],
      'mounts-and-plays-only-in-the-light': [],
      'click-throws-in-the-dark': ['uncaught-error in dark'],
    });
    expect(stories['plays-only-in-the-light'].notChecked).toEqual([
      { check: 'play', mode: 'dark', reason: expect.stringContaining('and then switched') },
    ]);
    expect(stories['mounts-and-plays-only-in-the-light'].notChecked).toContainEqual({
      check: 'axe',
      mode: 'dark',
      reason: expect.stringContaining('could not be shown in this mode'),
    });
  });

  test('for review, which keeps no picture of an error page or of another mode', async () => {
    const project = configured({ modes });
    const { code } = await workshop(project, [
      'review',
      '--storybook',
      storybook,
      '--only',
      'Modes',
    ]);
    const { failed } = readJson(project, 'review/summary.json');
    expect(failed.map(({ story, error }) => [story, /mode "(\w+)"/.exec(error)[1]])).toEqual([
      ['Throws In The Dark', 'dark'],
      ['Throws When Narrow', 'narrow'],
      ['Mounts And Plays Only In The Light', 'dark'],
      ['Click Throws In The Dark', 'dark'],
    ]);
    expect(code).toBe(1);
  });
});
