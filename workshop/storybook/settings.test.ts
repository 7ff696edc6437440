import { expect, test } from 'vitest';
import { readSettings } from './settings.ts';
import { modesOfStory } from './story-modes.ts';

const CONFIGURED = [{ name: 'light' }, { name: 'dark', globals: { theme: 'dark' } }];
const modesOf = (written) => modesOfStory(CONFIGURED, readSettings(written));

test('Chromatic’s parameters hold only where ours say nothing', () => {
  const chromatic = { delay: 300, ignoreSelectors: ['.clock'], disableSnapshot: true };
  expect(readSettings({ chromatic })).toMatchObject({
    delay: undefined,
    extraDelay: 300,
    mask: ['.clock'],
    disableSnapshot: true,
  });
  expect(readSettings({ chromatic, workshop: { delay: 0, mask: [] } })).toMatchObject({
    delay: 0,
    extraDelay: undefined,
    mask: [],
  });
});

test.each([null, 'off', { delay: 'soon', modes: [7], diffThreshold: 0.2 }])(
  'parameters.chromatic of %j fails no story',
  (chromatic) => {
    expect(readSettings({ chromatic })).toEqual(readSettings());
  },
);

test('Chromatic’s modes are added, under names that suit a picture’s id', () => {
  const modes = {
    dark: { theme: 'night' },
    'fr. 1200px': { locale: 'fr', viewport: '1200px' },
    tablet: { viewport: 'tablet' },
    old: { theme: 'old', disable: true },
  };
  expect(modesOf({ chromatic: { modes, viewports: [400] } }).modes).toEqual([
    ...CONFIGURED,
    {
      name: 'fr-1200px',
      label: 'fr. 1200px',
      globals: { locale: 'fr' },
      viewport: { width: 1200 },
    },
    { name: 'tablet', label: 'tablet', globals: { viewport: 'tablet' } },
    { name: '400px', label: '400px', globals: {}, viewport: { width: 400 } },
  ]);
});

test('a story adds and drops modes, Chromatic’s too', () => {
  const workshop = { modes: { dark: false, '400px': false, wide: { viewport: { width: 1400 } } } };
  expect(modesOf({ workshop, chromatic: { viewports: [400] } })).toEqual({
    modes: [{ name: 'light' }, { name: 'wide', viewport: { width: 1400 } }],
  });
});

test.each([
  [{ light: false }, 'is the first mode'],
  [{ sepia: true }, 'The config has no mode "sepia"'],
  [['dark'], 'as in { narrow: false }'],
  [{ hover: {} }, 'is not hover or focus'],
  [{ wide: { width: 1400 } }, 'modes.wide: '],
])('says what is wrong with the modes %j', (modes, message) => {
  const written = { workshop: { modes } };
  expect(readSettings(written).fault ?? modesOf(written).fault).toContain(message);
});
