import { expect, test, vi } from 'vitest';
import { ANSWER_MS } from '../../src/core/change-queue.ts';
import { REST_MS } from '../../src/multi-level-list/drag.ts';
import { stopClock } from '../support/clock.ts';
import { finger, frames, mouse, press } from '../support/real-input.ts';
import { archive, generated, leaf, open, pantry } from './data.ts';
import { allRendered, mountTree } from './mount-tree.tsx';

function movable(props) {
  const onChange = vi.fn();
  const tree = mountTree({ defaultItems: pantry, canMove: true, onChange, ...props });
  const moves = () =>
    onChange.mock.calls.flatMap(([{ type, ids, parentId, index }]) =>
      type === 'move' ? `${ids} to ${parentId} ${index}` : [],
    );
  const pickUp = (name) => (tree.row(name).focus(), press('Control+x'));
  return { ...tree, moves, pickUp, onChange };
}

test('Down passes a leaf, focus follows the row, and the change is reported once', async () => {
  const tree = movable({ defaultItems: ['A', 'B', 'C'].map(leaf) });
  await tree.pickUp('A');
  await press('Enter', 'Space');
  expect(tree.state()).toBe('moving');
  await press('ArrowDown', 'Enter');
  await tree.announces('Moved A after B.');
  await tree.shows('B', 'A', 'C');
  await tree.hasFocus('A');
  expect(tree.onChange.mock.calls).toEqual([
    [{ type: 'move', ids: ['A'], parentId: null, index: 1 }],
  ]);
});

test('Space goes round the places that would change something', async () => {
  const tree = movable({ defaultItems: ['A', 'B'].map(leaf) });
  await tree.pickUp('A');
  await press('ArrowDown', 'Space');
  await tree.announces('Into B');
  await press('Space');
  await tree.announces('After B');
});

test('a row cannot go inside itself, and focus stays on a closed row that it goes into', async () => {
  const tree = movable();
  await tree.pickUp('Fruit');
  await press('ArrowDown', 'Enter');
  await tree.announces('No place at Apple');
  await press('v', 'Enter');
  await tree.announces('Moved Fruit into Vegetables.');
  await tree.hasFocus('Vegetables');
  expect(tree.moves()).toEqual(['Fruit to Vegetables 2']);
});

test('the whole selection moves in reading order, hidden rows too, but no disabled one', async () => {
  const canMove = vi.fn(() => true);
  const tree = movable({
    canMove,
    selectionMode: 'multiple',
    defaultSelectedIds: ['Leek', 'Lime', 'Citrus', 'Apple', 'Açaí', 'unknown'],
    isItemDisabled: ({ id }) => id === 'Açaí',
  });
  await tree.pickUp('Açaí');
  expect(tree.state()).toBe('populated');
  await tree.pickUp('Citrus');
  await press('End', 'Enter');
  await tree.announces('Moved 3 items after Bread.');
  expect(tree.moves()).toEqual(['Apple,Citrus,Leek to null 3']);
  expect(canMove.mock.lastCall[0]).toMatchObject({ parent: null, items: { 0: leaf('Apple') } });

  await tree.pickUp('Bread');
  await tree.canvas.findByRole('group', { name: 'Moving Bread.' });
});

test('under a filter, a place counts the siblings that are hidden', async () => {
  const tree = movable();
  await tree.pickUp('Bread');
  tree.update({ filter: 'kiwi' });
  tree.update({ filter: 'aca' });
  await tree.click('Açaí');
  await press('Enter');
  expect(tree.moves()).toEqual(['Bread to Fruit 3']);
});

test('an unloaded row takes children once it has been opened', async () => {
  const tree = movable({ defaultItems: archive, loadChildren: async () => [leaf('May')] });
  await tree.pickUp('Read me');
  await press('Home', 'Space');
  await tree.announces('After Invoices');
  await press('ArrowRight');
  await tree.canvas.findByText('May');
  await press('Space', 'Space', 'Enter');
  expect(tree.moves()).toEqual(['Read me to Invoices 1']);
});

test('a move that the parent refuses is not announced, and one ends if its row goes', async () => {
  const advance = stopClock();
  const tree = movable({ items: pantry });
  await tree.pickUp('Bread');
  await press('Home', 'Enter');
  // Neither a row that arrives meanwhile, nor the same move made much later, is its answer.
  for (const items of [[leaf('Milk'), ...pantry], pantry.toReversed()]) {
    tree.update({ items });
    await allRendered();
    advance(ANSWER_MS);
    await allRendered();
    await tree.announces('');
  }
  await tree.pickUp('Apple');
  await press('Tab');
  tree.update({ items: pantry.slice(1) });
  expect([tree.state(), document.activeElement.role]).toEqual(['populated', 'treeitem']);
});

test.each([
  ['Escape in the bar', () => press('Tab', 'Escape')],
  ['its Cancel button', () => press('Tab', 'Tab', 'Tab', 'Tab', 'Enter')],
])('%s goes back to the row', async (_, cancel) => {
  const tree = movable();
  await tree.pickUp('Bread');
  await press('Home');
  await cancel();
  await tree.announces('Nothing was moved.');
  await tree.hasFocus('Bread');
});

test.each([
  ['Apple', 0.1, 'drop-before', 'Fruit 0'],
  ['Apple', 0.5, 'drop-into', 'Apple 0'],
  ['Apple', 0.9, 'drop-after', 'Fruit 1'],
  ['Fruit', 0.9, 'drop-into', 'Fruit 3'],
  ['Açaí', 0.4, 'drop-before', 'Fruit 2'],
  ['Açaí', 0.6, 'drop-after', 'Fruit 3'],
])('a drag to %s at %f of its height is %s', async (name, down, state, place) => {
  const onItemAction = vi.fn();
  const tree = movable({ onItemAction, canMove: ({ parentId }) => parentId !== 'Açaí' });
  const pointer = mouse();
  await pointer.down(tree.row('Bread'));
  await pointer.moveTo(tree.row(name), down);
  expect([tree.row('Bread').dataset.state, tree.row(name).dataset.state]).toEqual([
    'moving',
    state,
  ]);
  expect(tree.canvas.queryByRole('button')).toBeNull();
  await pointer.up();
  expect([tree.moves(), onItemAction.mock.calls]).toEqual([[`Bread to ${place}`], []]);
  await tree.hasFocus('Bread');
});

test('the room under the last row is the end of the top level', async () => {
  const tree = movable({ defaultItems: [leaf('A'), open('B', leaf('b'))], height: 200 });
  const pointer = mouse();
  await pointer.down(tree.row('A'));
  await pointer.moveTo(tree.list(), 0.75);
  await pointer.up();
  expect(tree.moves()).toEqual(['A to null 1']);
});

test('a slip is a click, and Escape or a drop outside is nothing at all', async () => {
  const onItemAction = vi.fn();
  const tree = movable({ onItemAction });
  const [pointer, bread] = [mouse(), tree.row('Bread')];
  await pointer.down(bread);
  await pointer.moveTo(bread, 0.55);
  await pointer.up();
  expect(onItemAction).toHaveBeenCalledOnce();

  await pointer.down(bread);
  await pointer.moveTo(tree.row('Apple'));
  await press('Escape');
  await tree.announces('Nothing was moved.');
  await pointer.moveTo(bread);
  await pointer.up();
  await pointer.down(tree.row('Apple'));
  await pointer.moveTo(bread, 3);
  await pointer.up();
  expect([tree.state(), tree.moves(), onItemAction.mock.calls.length]).toEqual([
    'populated',
    [],
    1,
  ]);
});

test('a drag opens a parent that it rests on, but not one that it passes', async () => {
  const advance = stopClock();
  const tree = movable();
  const pointer = mouse();
  await pointer.down(tree.row('Apple'));
  await pointer.moveTo(tree.row('Citrus'));
  advance(REST_MS - 1);
  await pointer.moveTo(tree.row('Vegetables'));
  advance(REST_MS);
  await frames();
  await tree.isOpen('Citrus', false);
  await tree.isOpen('Vegetables');
});

test.each([
  ['a windowed list', { height: 300 }, (tree) => tree.list()],
  [
    'what the list is in',
    { style: { height: 300, overflow: 'auto' } },
    (tree) => tree.list().parentElement,
  ],
])('a drag scrolls %s at both edges, and its row survives', async (_, props, scrollerOf) => {
  const tree = movable({ defaultItems: generated(100), ...props });
  const [pointer, scroller] = [mouse(), scrollerOf(tree)];
  const until = (check) => vi.waitFor(check, { timeout: 30_000 });
  await pointer.down(tree.row('Item 3'));
  await pointer.moveTo(scroller, 1.2);
  await until(() => expect(scroller.scrollTop).toBeGreaterThan(700));
  await pointer.moveTo(scroller, 0.5);
  const farthest = scroller.scrollTop;
  await frames();
  expect([scroller.scrollTop, tree.row('Item 3').dataset.state]).toEqual([farthest, 'moving']);
  await pointer.moveTo(scroller, 0.02);
  await until(() => expect(scroller.scrollTop).toBeLessThan(farthest));
  await pointer.moveTo(scroller, 0.5);
  await pointer.up();
  expect(tree.moves()).toHaveLength(1);
  await tree.hasFocus('Item 3');
});

test('a finger drags a row by its grip alone, and moves one by taps', async () => {
  const touch = await finger();
  const tree = movable({ defaultItems: ['A', 'B', 'C'].map(leaf) });
  const drag = async (from) => {
    await touch.down(from);
    await touch.moveTo(tree.row('B'));
    await touch.moveTo(tree.row('C'), 0.9);
    await touch.up();
  };
  await drag(tree.row('A').querySelector('.cw-tree-grip'));
  await tree.shows('B', 'C', 'A');
  await drag(tree.row('B'));
  await tree.shows('B', 'C', 'A');

  for (const [role, name] of [
    ['button', 'Actions for A'],
    ['menuitem', 'Move'],
    ['treeitem', 'B'],
    ['button', 'Before B'],
  ]) {
    await touch.tap(await tree.canvas.findByRole(role, { name }));
  }
  await tree.announces('Moved A before B.');
});
