import { expect, test } from 'vitest';
import { showsChange } from './shows-change.ts';

const leaf = (id, content = id) => ({ id, content, state: 'EMPTY' });
const box = (state, ...children) => ({ id: 'box', content: 'box', state, children });
const [a, b, c, d] = [...'abcd'].map((id) => leaf(id));
const move = (...ids) => ({ type: 'move', ids, parentId: null, index: 0 });
const rename = { type: 'rename', id: 'a', content: 'x' };
const open = { type: 'open', ids: ['box'] };

test.each([
  ['it has opened', [box('CLOSED', a)], open, [box('OPEN', a)], true],
  ['it is a copy, still closed', [box('CLOSED', a)], open, [box('CLOSED', a)], false],
  ['it has gone', [box('CLOSED', a)], open, [a], false],
  ['the list is invalid', [box('CLOSED', a)], open, [box('OPEN', a), a], false],
  ['the name was tidied', [a], rename, [leaf('a', 'X')], true],
  ['only its place has changed', [a, b], rename, [b, a], false],
  ['it follows another row', [a, b, c], move('c'), [a, c, b], true],
  ['it has another parent', [a, box('OPEN', b)], move('a'), [box('OPEN', a, b)], true],
  ['only what follows it has changed', [a, b], move('a'), [a, c], false],
  ['only the first has moved', [a, b, c, d], move('b', 'c', 'd'), [b, c, d, a], true],
  ['only the middle has moved', [a, b, c, d], move('a', 'c', 'd'), [a, c, d, b], true],
  ['only the last has moved', [a, b, c, d], move('a', 'b', 'd'), [a, b, d, c], true],
])('whether a list shows a change when %s', (_, before, change, now, isShown) => {
  expect(showsChange(before, change, now)).toBe(isShown);
});

test('a parent that has been emptied does not show that it was closed', () => {
  const item = { id: 'a', content: 'a', state: 'EMPTY' };
  const before = [{ ...item, state: 'OPEN', children: [{ ...item, id: 'b' }] }];
  expect(showsChange(before, { type: 'close', ids: ['a'] }, [item])).toBe(false);
});
