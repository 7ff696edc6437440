import { expect, test } from 'vitest';
import { createOrderSchema, orderSchema, type Order } from './order-schema.ts';

const ORDER: Order = {
  firstName: 'Ada',
  lastName: 'Lovelace',
  email: 'ada@example.com',
  color: 'red',
  quantity: 1,
};
const MEGABYTE = 2 ** 20;
const BAD_EMAIL = 'Enter an email address like name@example.com.';
const BAD_QUANTITY = 'Enter a whole number from 1 to 5.';

const faults = (input: unknown, schema = orderSchema): string[] =>
  schema.safeParse(input).error?.issues.map(({ path, message }) => `${path}: ${message}`) ?? [];

const emailOf = (length: number): string => '@example.com'.padStart(length, 'a');

test('it trims and types what the fields hold, and drops anything else', () => {
  const typed = { ...ORDER, lastName: ' Lovelace ', email: 'ada@example.com ', quantity: '01' };
  expect(orderSchema.parse({ ...typed, discount: 100 })).toEqual(ORDER);
});

test.each<[keyof Order, unknown]>([
  ['firstName', '李'],
  ['firstName', "O'Neill-Ó Súilleabháin, Jr."],
  ['lastName', '𠮷'.repeat(200)],
  ['color', 'green'],
  ['quantity', 5],
  ...[
    emailOf(254),
    "first.o'last+masks@mail.example-shop.co.uk",
    'josé@bücher.example',
    '用户@例子.中国',
    'डाक@उदाहरण.भारत',
    'نامه\u200cها@مثال.ایران',
    '42@1.xn--p1ai',
  ].map((email): ['email', string] => ['email', email]),
])('it takes %s %j as it is', (field, value) => {
  const order = { ...ORDER, [field]: value };
  expect(orderSchema.parse(order)).toEqual(order);
});

test.each<[keyof Order, string, unknown]>([
  ['firstName', 'Enter your first name.', '\u200b'],
  ['firstName', 'Enter your first name.', 7],
  ['firstName', 'Enter 200 characters or fewer.', 'a'.repeat(201)],
  ['lastName', 'Enter 200 characters or fewer.', 'a'.repeat(MEGABYTE)],
  ['email', 'Enter your email address.', ' '.repeat(MEGABYTE)],
  ['email', 'Enter 254 characters or fewer.', emailOf(255)],
  ['email', 'Enter 254 characters or fewer.', 'a.'.repeat(MEGABYTE)],
  ['color', 'Select a color.', 'Select...'],
  ['quantity', 'Enter a quantity.', ' '],
  ['quantity', 'Enter a quantity.', null],
  ['quantity', 'Enter a quantity.', [3]],
  ['quantity', BAD_QUANTITY, 0],
  ['quantity', BAD_QUANTITY, 6],
  ['quantity', BAD_QUANTITY, 2.5],
  ['quantity', BAD_QUANTITY, '1'.repeat(MEGABYTE)],
])('fault %#, in %s, gets only "%s"', (field, message, value) => {
  expect(faults({ ...ORDER, [field]: value })).toEqual([`${field}: ${message}`]);
});

test.each([
  'bob.com',
  '@example.com',
  'bob@example',
  'bob@example.c',
  'bob@example.com.c',
  'bob@example.123',
  'bob@example..com',
  'bob@-example.com',
  'bob@example-.com',
  'bob@exam ple.com',
  'bob@example.com,',
  'bob.@example.com',
  'bob smith@example.com',
  'bob@bob@example.com',
])('%s is not an email address', (email) => {
  expect(faults({ ...ORDER, email })).toEqual([`email: ${BAD_EMAIL}`]);
});

test('a server gets a readable message for a body with nothing in it', () => {
  expect(faults(null)).toEqual([': Send the order as an object.']);
  expect(faults({})).toEqual([
    'firstName: Enter your first name.',
    'lastName: Enter your last name.',
    'email: Enter your email address.',
    'color: Select a color.',
    'quantity: Enter a quantity.',
  ]);
});

test('the limit and the messages can be changed', () => {
  const messages = { quantityInvalid: (min: number, max: number) => `${min}–${max}` };
  const schema = createOrderSchema({ maxQuantity: 1, messages });
  expect(faults(ORDER, schema)).toEqual([]);
  expect(faults({ ...ORDER, quantity: 2 }, schema)).toEqual(['quantity: 1–1']);
  expect(() => createOrderSchema({ maxQuantity: 0 })).toThrow(/^maxQuantity must be/);
});

test.each([
  ['ｈａｎａ@example.com', 'hana@example.com'],
  ['ｈａｎａ＋１＠ｅｘａｍｐｌｅ．ｃｏ。ｊｐ', 'hana+1@example.co.jp'],
  ['はな@例え。テスト', 'はな@例え.テスト'],
])('%s is narrowed to %s', (email, narrow) => {
  expect(orderSchema.parse({ ...ORDER, email }).email).toBe(narrow);
});

test('`colors` takes the place of the default colors', () => {
  const schema = createOrderSchema({ colors: [{ value: 'sand' }] });
  expect(schema.parse({ ...ORDER, color: 'sand' }).color).toBe('sand');
  expect(faults({ ...ORDER, color: '' }, schema)).toEqual(['color: Select a color.']);
  expect(faults(ORDER, schema)).toEqual(['color: This color is not available. Select another.']);
});

test.each([
  [[], 'colors must be a list of one color or more.'],
  [{}, 'colors must be a list of one color or more.'],
  [['sand'], 'colors[0].value must be text that is not empty.'],
  [[{ value: 'sand' }, null], 'colors[1].value must be text that is not empty.'],
  [[{ value: '' }], 'colors[0].value must be text that is not empty.'],
  [[{ value: 'sand' }, { value: 'sand' }], 'colors[1].value repeats "sand".'],
])('the colors %j throw "%s"', (colors, message) => {
  expect(() => createOrderSchema({ colors })).toThrow(new RangeError(message));
});
