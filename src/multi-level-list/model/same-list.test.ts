import { expect, test } from 'vitest';
import { isSameList } from './same-list.ts';

const leaf = (id, more) => ({ id, content: 'Row', state: 'EMPTY', ...more });
const inParent = (...children) => [leaf('first'), leaf('parent', { state: 'OPEN', children })];

test('a copy is the same list, whatever its data', () => {
  expect(isSameList(inParent(leaf('a')), inParent(leaf('a', { data: 1 })))).toBe(true);
});

test.each([
  ['an id', [leaf('b')]],
  ['a name', [leaf('a', { content: 'Other' })]],
  ['a state', [leaf('a', { state: 'UNLOADED' })]],
  ['one more row', [leaf('a'), leaf('b')]],
])('%s makes another list, at any depth', (_, children) => {
  expect(isSameList(inParent(leaf('a')), inParent(...children))).toBe(false);
});

test('a list that holds itself is the same as no other', () => {
  const [one, other] = [inParent(), inParent()];
  for (const list of [one, other]) list[1].children.push(list[1]);
  expect([isSameList(one, one), isSameList(one, other)]).toEqual([true, false]);
});
