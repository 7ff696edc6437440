import { expect, test } from 'vitest';
import { NO_CONTROL, offerValidControls, startFromDefaults } from './offer.ts';

const prop = (name, summary, byDefault) => ({
  type: { name },
  table: { type: { summary }, defaultValue: byDefault && { summary: byDefault } },
});
const story = (argType, value) => ({
  argTypes: { it: argType },
  initialArgs: value === undefined ? {} : { it: value },
});
const controlOf = (...args) => offerValidControls(story(...args)).it.control;

test.each([
  ['a function under another name', prop('other', 'RenderItem')],
  ['a list with no value', prop('other', 'readonly Book[]', 'BOOKS')],
  ['a number with no value', prop('number', 'number')],
  ['an object that holds a function', prop('other', 'Partial<Messages>'), { count: () => '' }],
  ['a test in place of a flag', prop('other', 'boolean | (() => boolean)'), () => true],
  ['a date', prop('other', 'Date'), new Date(0)],
])('%s has no control', (_, argType, value) => {
  expect(controlOf(argType, value)).toBe(NO_CONTROL);
});

test.each([
  ['boolean', prop('other', 'boolean | (() => boolean)')],
  ['object', prop('other', 'Partial<Order>')],
  ['number', prop('other', 'Height'), 360],
  ['number', prop('number', 'number', '5')],
])('a %s control is offered for %j', (type, argType, value) => {
  expect(controlOf(argType, value)).toEqual({ type });
});

test('a story’s own control stands', () => {
  expect(controlOf({ ...prop('number', 'number'), control: 'range' })).toBe('range');
});

test('a number starts from its default, unless the story gives one', () => {
  expect(startFromDefaults(story(prop('number', 'number', '5')))).toEqual({ it: 5 });
  expect(startFromDefaults(story(prop('number', 'number', '5'), 2))).toEqual({});
});
