import { expect, test } from 'vitest';
import { reasonsIn, Refusal } from './refusal.ts';

test('a refusal that reaches a log says what it is', () => {
  expect(String(new Refusal({ color: 'Sold out.' }))).toBe('Refusal: The form was refused.');
});

test("only text is taken from a server's JSON", () => {
  const json = '{ "color": "Sold out.", "email": null, "quantity": 4, "form": " " }';
  expect(reasonsIn(new Refusal(JSON.parse(json)))).toEqual([['color', 'Sold out.']]);
  expect(reasonsIn(new Refusal(JSON.parse('null')))).toEqual([]);
});

test('every copy of the library knows a refusal by the same mark', () => {
  expect(new Refusal({})[Symbol.for('component-workshop.Refusal')]).toBe(true);
});

test('anything else that is thrown has nothing to say to the user', () => {
  expect([undefined, new Error('No.'), { reasons: { color: 'No.' } }].flatMap(reasonsIn)).toEqual(
    [],
  );
});
