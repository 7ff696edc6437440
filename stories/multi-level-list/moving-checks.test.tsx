import { expect, test, vi } from 'vitest';
import { WAIT_MS } from '../../src/core/change-queue.ts';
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
const isRye = ({ id }) => id === 'Rye';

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
  ['a row out of the parent whose id checks it', ['Fruit'], 'Pear', 'Nuts', 'Fruit,Apple,Pear'],
  ['the last unchecked row out of its parent', ['Apple'], 'Pear', 'Nuts', 'Fruit,Apple'],
  ['a checked row into a leaf', ['Apple'], 'Apple', 'Rye', 'Rye,Apple'],
  ['the only child out of a checked parent', ['Nuts', 'Pecan'], 'Pecan', 'Fruit', 'Pecan'],
])('moving %s changes no leaf, and reports what is shown', async (_, ids, name, target, shown) => {
  const tree = withChecks({ defaultSelectedIds: ids });
  await tree.drag(name, target);
  await tree.announces(`Moved ${name} into ${target}.`);
  await allRendered();
  expect([tree.checked().join(), tree.reports().at(-1)]).toEqual([shown, shown]);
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

test.each([
  ['a checked row into a disabled leaf', ['Apple'], 'Apple', 'Rye', { isItemDisabled: isRye }],
  ['a checked row into an unchecked leaf', ['Apple'], 'Apple', 'Rye', {}],
  ['an unchecked row into a checked leaf', ['Rye'], 'Apple', 'Rye', {}],
  ['a checked row into a checked leaf', ['Apple', 'Rye'], 'Apple', 'Rye', {}],
])('dragging %s, and back, leaves every check as it was', async (_, ids, name, target, props) => {
  const tree = withChecks({ defaultSelectedIds: ids, ...props });
  await tree.drag(name, target);
  await tree.drag(name, 'Pear', 0.1);
  await tree.announces('Moved Apple before Pear.');
  await allRendered();
  expect([tree.checked(), tree.reports().at(-1) ?? ids.join()]).toEqual([ids, ids.join()]);
});

test.each([
  ['Rye', { isItemDisabled: isRye }],
  ['Nuts', { isItemDisabled: ({ id }) => id === 'Nuts' }],
  ['Rye', { selectionMode: 'checkbox', defaultSelectedIds: ['Rye'] }],
  ['Pear', { selectionMode: 'checkbox', defaultSelectedIds: ['Fruit'] }],
])('%s offers no place inside it, with %o', async (name, props) => {
  const tree = movable({ defaultItems: items, ...props });
  await tree.pickUp('Apple');
  await tree.click(name);
  expect(tree.canvas.getByRole('button', { name: 'Into' })).toHaveAttribute('aria-disabled');
  expect(tree.canvas.getByRole('button', { name: `After ${name}` })).toBeVisible();
});

test('a leaf that is selected, and not checked, takes a drop', async () => {
  const tree = withChecks({ selectionMode: 'multiple', defaultSelectedIds: ['Rye'] });
  await tree.drag('Apple', 'Rye');
  expect([tree.moves(), tree.reports()]).toEqual([['Apple to Rye 0'], []]);
});

test('a move waits for the ids that it needs, however late they come', async () => {
  const advance = stopClock();
  const tree = withChecks({ selectedIds: FRUIT });
  await tree.drag('Rye', 'Fruit');
  advance(WAIT_MS);
  await allRendered();
  expect(tree.moves()).toEqual([]);
  tree.update({ selectedIds: ['Apple', 'Pear'] });
  await tree.announces('Moved Rye into Fruit.');
  expect(tree.checked()).toEqual(['Apple', 'Pear']);
});

test('a move is not made under ids that a parent has altered to cover the row', async () => {
  const tree = withChecks({ selectedIds: ['Fruit'] });
  await tree.drag('Rye', 'Fruit');
  tree.update({ selectedIds: FRUIT });
  await tree.announces('Nothing was moved.');
  await vi.waitFor(() => tree.hasFocus('Rye'));
  expect(tree.moves()).toEqual([]);
});

test('ids that come late do not bring back a move of a row that has since been moved again', async () => {
  const advance = stopClock();
  const tree = withChecks({ selectedIds: FRUIT });
  await tree.drag('Rye', 'Fruit');
  advance(WAIT_MS);
  await tree.drag('Rye', 'Nuts');
  tree.update({ selectedIds: ['Apple', 'Pear'] });
  await allRendered();
  await allRendered();
  expect(tree.moves()).toEqual(['Rye to Nuts 1']);
});

test('a parent that is late with both the ids and the list never holds a check for the moved row', async () => {
  const advance = stopClock();
  const tree = withChecks({ items, selectedIds: FRUIT });
  const selectedIds = ['Apple', 'Pear'];
  await tree.drag('Rye', 'Fruit');
  advance(WAIT_MS);
  tree.update({ selectedIds });
  await allRendered();
  advance(WAIT_MS);
  await allRendered();
  tree.update({ selectedIds, items: applyChange(items, tree.changes()[0]) });
  await tree.announces('Moved Rye into Fruit.');
  await allRendered();
  expect(tree.reports()).toEqual(['Apple,Pear']);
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

test.each([
  ['Rye', FRUIT, ['Apple,Pear', 'Fruit,Apple,Pear', 'Apple,Pear']],
  ['Pecan', ['Nuts', 'Pecan'], ['Pecan', 'Nuts,Pecan', 'Pecan']],
])(
  'a refused move of %s gives the checks back, and takes them again if it is made after all',
  async (name, ids, reports) => {
    const advance = stopClock();
    const tree = withChecks({ items, defaultSelectedIds: ids });
    await tree.drag(name, 'Fruit');
    advance(WAIT_MS);
    await vi.waitFor(() => expect(tree.reports()).toHaveLength(2));
    tree.update({ items: applyChange(items, tree.changes()[0]) });
    await vi.waitFor(() => expect(tree.reports()).toEqual(reports));
    expect(tree.checked().join()).toBe(reports[0]);
  },
);
