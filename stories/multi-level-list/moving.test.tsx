import { fireEvent } from '@storybook/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WAIT_MS } from '../../src/core/change-queue.ts';
import { applyChange } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { clickRepeatedly, press } from '../support/real-input.ts';
import { archive, chain, closed, leaf, pantry } from './data.ts';
import { movable } from './mount-movable.ts';
import { allRendered } from './mount-tree.tsx';

test('Down passes a leaf, focus follows the row, and the change is reported once', async () => {
  const tree = movable({ defaultItems: ['A', 'B', 'C'].map(leaf) });
  await tree.pickUp('A');
  await press('Enter', 'Space');
  expect(tree.state()).toBe('moving');
  await press('ArrowDown', 'Enter');
  await tree.announces('Moved A after B.');
  await tree.shows('B', 'A', 'C');
  await tree.hasFocus('A');
  expect(tree.changes()).toEqual([{ type: 'move', ids: ['A'], parentId: null, index: 1 }]);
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
    advance(WAIT_MS);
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

test('the bar marks the place that Enter would take, and disables those that are not offered', async () => {
  const tree = movable({ defaultItems: ['A', 'B'].map(leaf), canRename: true });
  const buttons = () =>
    tree.canvas
      .getAllByRole('button')
      .map((button) => [button.textContent, button.ariaDisabled, button.dataset.variant]);
  await tree.pickUp('A');
  await press('ArrowDown');
  expect(buttons()).toEqual([
    ['Before', 'true', undefined],
    ['Into', null, undefined],
    ['After', null, 'primary'],
    ['Cancel', null, undefined],
  ]);
  expect(tree.rows().map((row) => row.dataset.state)).toEqual(['moving', 'drop-after']);
  expect(tree.list().parentElement).not.toHaveAttribute('data-dragging');
  expect(tree.canvas.getByRole('group', { name: 'Moving A.' })).toHaveTextContent(
    'Moving A. Choose a row, then a place.',
  );
  await press('Tab', 'Enter');
  expect([tree.state(), tree.moves()]).toEqual(['moving', []]);
});

test('it starts by telling the keys, and a chosen place holds for its own row alone', async () => {
  const tree = movable({ defaultItems: ['A', 'B', 'C', 'D'].map(leaf) });
  await tree.pickUp('D');
  await tree.announces(
    'Moving D. Go to a row. Space changes the place, Enter moves, and Escape cancels.',
  );
  await press('ArrowUp', 'ArrowUp');
  await tree.announces('Before B');
  await press('Space');
  await tree.announces('Into B');
  await press('ArrowUp');
  await tree.announces('Before A');
});

test('a held key, a right click and a double click do nothing to a move', async () => {
  const onItemAction = vi.fn();
  const props = { selectionMode: 'single', actionOnDoubleClick: true, onItemAction };
  const tree = movable({ defaultItems: ['A', 'B'].map(leaf), ...props });
  await tree.pickUp('A');
  await fireEvent.click(tree.row('B'));
  await tree.hasFocus('B');
  for (const key of [' ', 'Enter']) await fireEvent.keyDown(tree.row('B'), { key, repeat: true });
  await fireEvent.dblClick(tree.row('B'));
  expect(await fireEvent.contextMenu(tree.row('B'))).toBe(true);
  await tree.announces('After B');
  expect(onItemAction).not.toHaveBeenCalled();
});

test('under a slow parent, focus follows the row only if the user has not gone on', async () => {
  stopClock();
  const items = ['A', 'B', 'C'].map(leaf);
  const tree = movable({ items });
  await tree.pickUp('A');
  await press('Escape', 'Control+x', 'ArrowDown', 'Enter');
  await tree.announces('');
  await press('End');
  tree.update({ items: applyChange(items, tree.changes()[0]) });
  await tree.announces('Moved A after B.');
  await tree.hasFocus('C');
});

test('a move that would be too deep is refused in words that can be seen', async () => {
  const tree = movable({ defaultItems: [closed('Box', leaf('Pin')), ...chain(9999)], height: 72 });
  await tree.pickUp('Box');
  await press('End', 'Space', 'Space', 'Enter');
  await tree.announces('The item "Pin" is more than 10,000 levels deep.');
  expect(tree.canvas.getByText(/levels deep/).closest('p').dataset.tone).toBe('danger');
});

test('a move ends when canMove goes, and one with no selection takes only its own row', async () => {
  const tree = movable({ defaultSelectedIds: ['Apple', 'Bread'] });
  await tree.pickUp('Bread');
  await tree.canvas.findByRole('group', { name: 'Moving Bread.' });
  tree.update({ canMove: false });
  expect(tree.state()).toBe('populated');
});

test('a move that leaves its first and last rows after the same ones is announced', async () => {
  stopClock();
  const items = [...'abcd'].map(leaf);
  const tree = movable({ items, selectionMode: 'multiple', defaultSelectedIds: [...'acd'] });
  await tree.pickUp('c');
  await press('ArrowUp', 'Enter');
  tree.update({ items: applyChange(items, tree.changes()[0]) });
  await tree.announces('Moved 3 items before b.');
  await tree.shows(...'acdb');
});

test.each(['After Apple', 'Cancel'])(
  'a double click on %s in the bar presses nothing that takes its place',
  async (name) => {
    const tree = movable();
    const behind = document.body.appendChild(document.createElement('button'));
    onTestFinished(() => behind.remove());
    behind.style.height = '300px';
    behind.style.width = '100%';
    behind.onclick = vi.fn();
    await tree.pickUp('Bread');
    await press('Home', 'ArrowDown');
    await clickRepeatedly([tree.canvas.getByRole('button', { name })], 2, 150);
    expect(behind.onclick).not.toHaveBeenCalled();
    await vi.waitFor(() => tree.hasFocus('Bread'));
  },
);
