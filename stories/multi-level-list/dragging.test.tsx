import { fireEvent } from '@storybook/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { REST_MS } from '../../src/multi-level-list/behaviour/use-dragging.ts';
import { stopClock } from '../support/clock.ts';
import { finger, frames, mouse, press } from '../support/real-input.ts';
import { archive, generated, leaf, open } from './data.ts';
import { movable } from './mount-movable.ts';

/** Sends a pointer event at a part of a row's height, for what a real mouse cannot be made to do. */
function send(type, row, down = 0.5, init = {}) {
  const { left, top, height } = row.getBoundingClientRect();
  const at = { clientX: left + 100, clientY: top + height * down };
  return fireEvent[type](row, { pointerId: 1, pointerType: 'mouse', buttons: 1, ...at, ...init });
}

async function startDrag(tree, name, init) {
  const row = tree.row(name);
  onTestFinished(async () => {
    await fireEvent.pointerCancel(window, { pointerId: 1 });
    await frames();
  });
  await send('pointerDown', row, 0.5, init);
  await send('pointerMove', row, 0.8, init);
}

const markedRows = (tree) =>
  tree
    .rows()
    .filter((row) => row.dataset.state.startsWith('drop'))
    .map((row) => `${row.dataset.state} ${row.textContent}`);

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

test('the line of a drop starts at the indent of its level', async () => {
  const tree = movable();
  const pointer = mouse();
  await pointer.down(tree.row('Bread'));
  await pointer.moveTo(tree.row('Apple'), 0.1);
  const { left } = getComputedStyle(tree.row('Apple'), '::after');
  await pointer.up();
  expect(left).toBe(getComputedStyle(tree.row('Citrus')).paddingLeft);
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
  const pointer = mouse();
  const bread = tree.row('Bread');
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
  const pointer = mouse();
  const scroller = scrollerOf(tree);
  // Each frame scrolls a step, so the frames that this takes do not grow on a slow machine.
  const framesUntil = async (isDone) => {
    for (let pair = 0; pair < 60 && !isDone(); pair++) await frames();
    expect(isDone()).toBe(true);
  };
  await pointer.down(tree.row('Item 3'));
  await pointer.moveTo(scroller, 1.2);
  await framesUntil(() => scroller.scrollTop > 700);
  await pointer.moveTo(scroller, 0.5);
  const farthest = scroller.scrollTop;
  await frames();
  expect([scroller.scrollTop, tree.row('Item 3').dataset.state]).toEqual([farthest, 'moving']);
  await pointer.moveTo(scroller, 0.02);
  await framesUntil(() => scroller.scrollTop < farthest);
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

test('the mark and the announcement follow the pointer from row to row and place to place', async () => {
  const tree = movable({ defaultItems: ['A', 'B', 'C', 'D'].map(leaf) });
  await startDrag(tree, 'D');
  await tree.announces('Moving D.');
  expect(tree.list().parentElement).toHaveAttribute('data-dragging', '');
  for (const [name, down, marks, said] of [
    ['A', 0.1, ['drop-before A'], 'Before A'],
    ['B', 0.1, ['drop-before B'], 'Before B'],
    ['B', 0.5, ['drop-into B'], 'Into B'],
    ['D', 0.5, [], 'Moving D.'],
  ]) {
    await send('pointerMove', tree.row(name), down);
    await frames();
    expect(markedRows(tree)).toEqual(marks);
    await tree.announces(said);
  }
});

test.each([
  ['another button', {}, { button: 2, buttons: 2 }],
  ['a finger beside the grip', {}, { pointerType: 'touch' }],
  ['a press on a disabled row', { isItemDisabled: () => true }, {}],
  ['a press with no canMove', { canMove: false }, {}],
])('%s starts no drag, and keeps its click', async (_, props, init) => {
  const tree = movable(props);
  await startDrag(tree, 'Citrus', init);
  expect(tree.state()).toBe('populated');
  await send('pointerUp', tree.row('Citrus'), 0.8, init);
  expect(await fireEvent.click(tree.row('Citrus'))).toBe(true);
});

test('a press does not take over a move by steps, nor one that began after it', async () => {
  const tree = movable();
  await tree.pickUp('Bread');
  await startDrag(tree, 'Apple');
  await send('pointerUp', tree.row('Apple'));
  expect(tree.canvas.getByRole('group', { name: 'Moving Bread.' })).toBeVisible();
  await press('Escape');
  await send('pointerDown', tree.row('Bread'));
  await press('Control+x');
  await send('pointerUp', tree.row('Apple'));
  expect(tree.moves()).toEqual([]);
  expect(tree.canvas.getByRole('group', { name: 'Moving Bread.' })).toBeVisible();
});

test('a second pointer neither steers a drag nor ends it', async () => {
  const tree = movable();
  await startDrag(tree, 'Bread');
  await send('pointerMove', tree.row('Apple'));
  await send('pointerMove', tree.row('Açaí'), 0.5, { pointerId: 2 });
  await send('pointerUp', tree.row('Açaí'), 0.5, { pointerId: 2 });
  expect(tree.state()).toBe('moving');
  await send('pointerUp', tree.row('Apple'));
  expect(tree.moves()).toEqual(['Bread to Apple 0']);
});

test.each([
  ['the browser cancels it', (row) => send('pointerCancel', row)],
  ['its button came up unheard', (row) => send('pointerMove', row, 0.5, { buttons: 0 })],
  ['Escape is pressed outside the tree', () => press('Escape')],
])('a drag moves nothing, and takes no focus, if %s', async (_, end) => {
  const tree = movable();
  await startDrag(tree, 'Bread');
  await send('pointerMove', tree.row('Apple'));
  await press('Shift');
  expect(tree.state()).toBe('moving');
  await end(tree.row('Apple'));
  await tree.announces('Nothing was moved.');
  expect([tree.moves(), document.activeElement]).toEqual([[], document.body]);
});

test('the page hears Escape before a press becomes a drag, and not one that ends it', async () => {
  const tree = movable();
  const heard = vi.fn();
  document.addEventListener('keydown', heard);
  onTestFinished(() => document.removeEventListener('keydown', heard));
  const escape = () => fireEvent.keyDown(document.body, { key: 'Escape' });
  await send('pointerDown', tree.row('Bread'));
  expect(await escape()).toBe(true);
  await send('pointerMove', tree.row('Apple'));
  expect(await escape()).toBe(false);
  await send('pointerUp', tree.row('Apple'));
  expect(heard).toHaveBeenCalledOnce();
});

test("the card's own edge is the end of the list under the rows, and no place above them", async () => {
  const tree = movable({ defaultItems: ['A', 'B', 'C'].map(leaf) });
  await startDrag(tree, 'B');
  for (const [name, down, marks] of [
    ['C', 1.1, ['drop-after C']],
    ['A', -0.1, []],
  ]) {
    await send('pointerMove', tree.row(name), down);
    await frames();
    expect(markedRows(tree)).toEqual(marks);
  }
});

test.each([
  ['the edge of a parent', 'Citrus', 0.1],
  ['the row that it holds', 'Vegetables', 0.5],
])('a drag that rests on %s opens nothing', async (_, name, down) => {
  const advance = stopClock();
  const tree = movable();
  await startDrag(tree, 'Vegetables');
  await send('pointerMove', tree.row(name), down);
  await frames();
  advance(REST_MS);
  expect(tree.changes()).toEqual([]);
});

test('a rest counts across frames, loads the row, and is over when the drag is', async () => {
  const advance = stopClock();
  const loadChildren = vi.fn(() => new Promise(() => {}));
  const tree = movable({ defaultItems: archive, loadChildren });
  await startDrag(tree, 'Read me');
  await send('pointerMove', tree.row('Invoices'));
  for (let half = 0; half < 2; half++) {
    await frames();
    advance(REST_MS / 2);
  }
  await send('pointerMove', tree.row('Receipts'));
  await frames();
  await press('Escape');
  advance(REST_MS);
  expect(loadChildren.mock.calls.map(([{ id }]) => id)).toEqual(['Invoices']);
});

test('only the tab stop has a grip, and the browser does not drag a link that can be moved', () => {
  const tree = movable({
    defaultItems: ['A', 'B', 'C'].map(leaf),
    itemHref: ({ id }) => (id === 'C' ? undefined : `/${id}`),
  });
  const parts = () =>
    tree.rows().map((row) => [!!row.querySelector('.cw-tree-grip'), row.getAttribute('draggable')]);
  expect(parts()).toEqual([
    [true, 'false'],
    [false, 'false'],
    [false, null],
  ]);
  tree.update({ canMove: false });
  expect(parts()).toEqual(Array(3).fill([false, null]));
});
