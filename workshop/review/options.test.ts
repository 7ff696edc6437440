import { expect, test } from 'vitest';
import { chooseComponents, parseOptions } from './options.ts';

test('reads every flag', () => {
  expect(parseOptions([])).toEqual({ only: [], base: null });
  expect(parseOptions(['--help'])).toBe('help');
  expect(parseOptions(['--base', 'main', '--only', 'A', '--only=B', '--fail-on-change'])).toEqual({
    only: ['A', 'B'],
    base: { ref: 'main', failOnChange: true },
  });
});

test.each([
  [['--bsae', 'main'], '--bsae'],
  [['--base'], 'argument missing'],
  [['--base', ''], '--base is empty'],
  [['--fail-on-change'], '--fail-on-change needs --base'],
  [['main'], "Unexpected argument 'main'"],
])('refuses %j, with the cause and the usage', (args, cause) => {
  expect(() => parseOptions(args)).toThrow(cause);
  expect(() => parseOptions(args)).toThrow('Usage: npm run review');
});

test('--only takes any spelling of a whole name, and lists the choices for a wrong one', () => {
  const known = ['DatePicker', 'Tag'];
  expect(chooseComponents(known, [])).toEqual(known);
  expect(chooseComponents(known, ['date-picker'])).toEqual(['DatePicker']);
  expect(() => chooseComponents(known, ['Tag', 'Date'])).toThrow(
    'There is no component "Date". Choose from: DatePicker, Tag.',
  );
});
