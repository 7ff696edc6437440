import { expect, test, vi } from 'vitest';
import { ANSWER_MS } from '../../src/core/answer-timer.ts';
import { applyChange } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { mouse, press } from '../support/real-input.ts';
import { leaf, open } from './data.ts';
import { movable } from './mount-movable.ts';
import { allRendered } from './mount-tree.tsx';

const items = [
  open('Fruit', leaf('Apple'), leaf('Pear')),
  open('Nuts', leaf('Pecan')),
  leaf('Rye'),
];
const FRUIT = ['Fruit', 'Apple', 'Pear'];

function withChecks(props) {
  const report = vi.fn();
  const tree = movable({
    defaultItems: items,
    selectionMode: 'checkbox',
    onSelectedIdsChange: report,
    ...props,
  });
  return {
    ...tree,
    checked: () =>
      tree.canvas.queryAllByRole('treeitem', { checked: true }).map((row) => row.textContent),
    reports: () => report.mock.calls.map(([ids]) => ids.join()),
    drag: async (name, target, down) => {
      const pointer = mouse();
      await pointer.down(tree.row(name));
      await pointer.moveTo(tree.row(target), down);
      await pointer.up();
      await allRendered();
    },
  };
}

test.each([
  ['an unchecked row into a checked parent', FRUIT, 'Rye', 'Fruit', 'Apple,Pear'],
  ["the same, given only the parent's id", ['Fruit'], 'Rye', 'Fruit', 'Apple,Pear'],
  ['an unchecked row into a checked leaf', ['Apple'], 'Rye', 'Apple', ''],
  ['a row out of the parent whose id checks it', ['Fruit'], 'Pear', 'Nuts', 'Fruit,Apple,Pear'],
  ['the last unchecked row out of its parent', ['Apple'], 'Pear', 'Nuts', 'Fruit,Apple'],
  ['a checked row into a leaf', ['Apple'], 'Apple', 'Rye', 'Rye,Apple'],
])('moving %s changes no leaf, and reports what is shown', async (_, ids, name, target, shown) => {
  const tree = withChecks({ defaultSelectedIds: ids });
  await tree.drag(name, target);
  await tree.announces(`Moved ${name} into ${target}.`);
  await allRendered();
  expect([tree.checked().join(), tree.reports()]).toEqual([shown, [shown]]);
});

test.each(['checkbox', 'multiple'])(
  'with %s, an only child that is chosen along with its parent moves by itself',
  async (selectionMode) => {
    const tree = withChecks({ selectionMode, defaultSelectedIds: ['Nuts', 'Pecan'] });
    await tree.drag('Pecan', 'Rye', 0.9);
    expect(tree.moves()).toEqual(['Pecan to null 3']);
  },
);

test('the children of a checked parent can be reordered, which reports no checks', async () => {
  const tree = withChecks({ defaultSelectedIds: FRUIT });
  await tree.drag('Pear', 'Apple', 0.1);
  expect([tree.checked(), tree.reports()]).toEqual([['Fruit', 'Pear', 'Apple'], []]);
});

test('a move waits for the ids that it needs, and is not made if they are refused', async () => {
  const advance = stopClock();
  const tree = withChecks({ selectedIds: FRUIT });
  await tree.drag('Rye', 'Fruit');
  advance(ANSWER_MS);
  await tree.announces('Nothing was moved.');
  await vi.waitFor(() => tree.hasFocus('Rye'));
  await tree.drag('Rye', 'Fruit');
  expect(tree.moves()).toEqual([]);
  tree.update({ selectedIds: ['Apple', 'Pear'] });
  await tree.announces('Moved Rye into Fruit.');
  expect(tree.checked()).toEqual(['Apple', 'Pear']);
});

test('a check that is made while a move is on its way does not grant the moved row', async () => {
  stopClock();
  const tree = withChecks({ items, defaultSelectedIds: FRUIT });
  await tree.drag('Rye', 'Fruit');
  tree.row('Pecan').focus();
  await press('Space');
  tree.update({ items: applyChange(items, tree.changes()[0]) });
  await vi.waitFor(() => expect(tree.checked()).toEqual(['Apple', 'Pear', 'Nuts', 'Pecan']));
  expect(tree.reports()).toEqual(['Apple,Pear', 'Apple,Pear,Nuts,Pecan']);
});

test('a refused move gives the checks back, and takes them again if it is made after all', async () => {
  const advance = stopClock();
  const tree = withChecks({ items, defaultSelectedIds: FRUIT });
  await tree.drag('Rye', 'Apple');
  advance(ANSWER_MS);
  await vi.waitFor(() => expect(tree.checked()).toEqual(FRUIT));
  tree.update({ items: applyChange(items, tree.changes()[0]) });
  await vi.waitFor(() => expect(tree.checked()).toEqual(['Pear']));
  expect(tree.reports()).toEqual(['Pear', 'Fruit,Apple,Pear', 'Pear']);
});
