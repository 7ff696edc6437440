import { expect, test } from 'vitest';
import { Exploration } from './opened-states.ts';

const openedBy = (id, name, from) => ({ opener: { id, kind: 'button', name }, from });

test('the 101st state is refused, with advice', () => {
  const exploration = new Exploration();
  for (let id = 0; id < 100; id++) exploration.add(openedBy(id, 'Open'));
  expect(exploration.states).toHaveLength(100);
  expect(() => exploration.add(openedBy(100, 'Open'))).toThrow('Split it');
});

test('a dialog that opens another like itself is looked into once', () => {
  const exploration = new Exploration();
  const first = openedBy(1, 'Open dialog 1');
  for (const state of [first, openedBy(2, 'Open dialog 2', first), openedBy(3, 'Help', first)])
    exploration.add(state);
  expect(exploration.states.map(({ opener }) => opener.id)).toEqual([1, 3]);
});
