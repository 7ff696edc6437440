// What stories say to Storybook and to Chromatic means the same here.
import { expect, test } from 'vitest';
import { builtFixtures } from '../fixtures/build.ts';
import { checkIn, configured } from '../fixtures/check.ts';
import { workshop } from '../fixtures/command.ts';

const storybook = await builtFixtures('engine');
const inOneMode = () => configured({ modes: [{ name: 'light' }] });

test('in the checks', async () => {
  const args = ['--only', 'Conventions', '--checks', 'play,console,axe,keyboard'];
  const { errors, stories } = await checkIn(inOneMode(), storybook, args);
  expect(errors).toEqual({
    'skips-its-play-in-chromatic': ['play-failed'],
    'dark-mode': ['button-name'],
    'media-parameters': ['button-name'],
    'short-delay': ['button-name'],
    'delay-after-a-play': ['button-name'],
    'ignores-a-pseudo-element': [],
    'failed-report': ['play-failed'],
    'after-each-throws': ['play-failed'],
    'undefined-element': ['not-drawn'],
    'undefined-element-in-text': [],
    'draws-nothing': [],
    'crashes-when-pressed': expect.arrayContaining(['uncaught-error']),
  });
  expect(stories['dark-mode'].findings.map(({ mode }) => mode)).toEqual(['night']);
  expect(stories['failed-report'].findings[0].message).toContain('Figs is misspelt.');
  expect(stories['after-each-throws'].findings[0].message).toContain('A request was not mocked.');
  expect(stories['undefined-element-in-text'].notChecked[0].reason).toContain(
    '<fig-list> was never defined',
  );
});

test('in the review', async () => {
  const only = ['skips-its-play-in-chromatic', 'ignores-a-pseudo-element'].flatMap((name) => [
    '--only',
    `conventions--${name}`,
  ]);
  const { code, said } = await workshop(inOneMode(), ['review', '--storybook', storybook, ...only]);
  expect(said).toContain('2 pictures');
  expect(code).toBe(0);
});
