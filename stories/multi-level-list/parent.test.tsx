import { userEvent } from '@storybook/test';
import { expect, test, vi } from 'vitest';
import { collapseAll, MultiLevelList } from '../../src/index.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { archive, chain, generated, leaf, open, pantry, unloaded } from './data.ts';
import { treeIn } from './driver.ts';

// What a story cannot show: a parent that changes the props, or is slow to.

function mountTree(props) {
  const ui = (changes) => <MultiLevelList aria-label="Tree" {...props} {...changes} />;
  const { canvas, container, update } = mount(ui());
  return {
    ...treeIn(canvas),
    canvas,
    container,
    update: (changes) => update(ui(changes)),
    unmount: () => update(null),
  };
}

function loader() {
  const calls = {};
  const loadChildren = ({ id }, { signal }) =>
    (calls[id] = { signal, ...Promise.withResolvers() }).promise;
  const reply = (id, children) => (calls[id].resolve(children), rendered());
  return { calls, reply, loadChildren };
}

test('a parent that owns the list decides what opens, and shares the untouched branches', async () => {
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: pantry, onItemsChange });
  await tree.click('Citrus');
  await tree.isOpen('Citrus', false);

  const [[next]] = onItemsChange.mock.calls;
  expect(next[1]).toBe(pantry[1]);
  expect(next[0].children[1].children).toBe(pantry[0].children[1].children);
  tree.update({ items: next });
  await tree.click('Lime');
  tree.update({ items: collapseAll(next) });
  await tree.hasFocus('Fruit');
  expect(onItemsChange).toHaveBeenCalledOnce();
});

test('a toggle does not read the items of a closed branch again', async () => {
  let reads = 0;
  const spy = new Proxy(leaf('Hidden'), { get: (item, key) => (reads++, item[key]) });
  const tree = mountTree({ defaultItems: [...pantry, { ...open('Box', spy), state: 'CLOSED' }] });
  reads = 0;
  await tree.click('Fruit');
  await tree.isOpen('Fruit', false);
  expect(reads).toBe(0);
});

test('a parent that owns the selection decides it', async () => {
  const onSelectedIdsChange = vi.fn();
  const tree = mountTree({
    items: pantry,
    selectionMode: 'single',
    selectedIds: ['Apple'],
    onSelectedIdsChange,
  });
  await tree.click('Bread');
  await tree.hasSelected('Apple');
  expect(onSelectedIdsChange.mock.calls).toEqual([[['Bread']]]);
});

test('Ctrl+A selects the rows shown, then clears them, and keeps hidden ones', async () => {
  const onSelectedIdsChange = vi.fn();
  const items = collapseAll(pantry);
  const tree = mountTree({
    items,
    selectionMode: 'multiple',
    defaultSelectedIds: ['Lime', 'Fruit'],
    onSelectedIdsChange,
  });
  await tree.press('{Tab}{Control>}aA{/Control}', 'Fruit');
  expect(onSelectedIdsChange.mock.calls).toEqual([
    [['Lime', 'Fruit', 'Vegetables', 'Bread']],
    [['Lime']],
  ]);
});

test('a range starts from the focused row, stops at the ends, and turns back on itself', async () => {
  const tree = mountTree({ items: collapseAll(pantry), selectionMode: 'multiple' });
  await tree.press('{Tab}{ArrowDown}{Shift>}{ArrowDown}{ArrowDown}{/Shift}', 'Bread');
  await tree.hasSelected('Vegetables', 'Bread');
  await tree.press('{Shift>}{ArrowUp}{ArrowUp}{ArrowUp}{/Shift}', 'Fruit');
  await tree.hasSelected('Fruit', 'Vegetables');
});

test('Shift+click starts anew when there is no anchor in sight', async () => {
  const tree = mountTree({ defaultItems: pantry, selectionMode: 'multiple' });
  const user = userEvent.setup();
  await user.keyboard('{Shift>}');
  await user.click(tree.row('Apple'));
  await tree.hasSelected('Apple');
  await tree.clickChevron('Fruit');
  await user.click(tree.row('Bread'));
  await tree.hasSelected('Bread');
  await user.click(tree.row('Fruit'));
  await user.click(tree.row('Vegetables'));
  await tree.hasSelected('Vegetables', 'Bread');
  tree.update({ selectionMode: 'single' });
  await user.click(tree.row('Fruit'));
  await tree.hasSelected('Fruit');
});

test('loads that finish together all land, even under a parent that is slow to pass them back', async () => {
  const { reply, loadChildren } = loader();
  const onItemsChange = vi.fn();
  const items = ['A', 'B', 'C'].map(unloaded);
  const tree = mountTree({ items, loadChildren, onItemsChange });
  await tree.press('{Tab}*', 'A');
  await Promise.all([reply('A', [leaf('a')]), reply('B', [leaf('b')])]);
  tree.update({ items: onItemsChange.mock.calls[0][0] });
  await reply('C', [leaf('c')]);
  tree.update({ items: onItemsChange.mock.lastCall[0] });
  await tree.shows('A', 'a', 'B', 'b', 'C', 'c');

  // A parent that unloads a branch again does not get the old reply back.
  tree.update({ items });
  await tree.click('B');
  await reply('B', []);
  expect(onItemsChange).toHaveBeenLastCalledWith([unloaded('A'), leaf('B'), unloaded('C')]);
});

test('a reply is dropped if its item has gone, the list is invalid, or the tree has unmounted', async () => {
  const { calls, reply, loadChildren } = loader();
  const onItemsChange = vi.fn();
  const items = ['A', 'B', 'C'].map(unloaded);
  const tree = mountTree({ items, loadChildren, onItemsChange });
  await tree.press('{Tab}*', 'A');
  tree.update({ items: items.slice(1) });
  await reply('A', [leaf('a')]);
  tree.update({ items: [...items, ...items] });
  await reply('B', [leaf('b')]);

  tree.update({ items });
  expect(calls.C.signal.aborted).toBe(false);
  tree.unmount();
  expect(calls.C.signal.aborted).toBe(true);
  await reply('C', [leaf('c')]);
  expect(onItemsChange).not.toHaveBeenCalled();
});

test.each([
  ['no loader', undefined, 'Could not load Invoices. Press Enter to retry.'],
  ['a reply that is no array', async () => ({}), 'Could not load Invoices. Press Enter to retry.'],
  [
    'a repeated id',
    async () => [leaf('Read me')],
    'The id "Read me" is repeated. Each item needs its own.',
  ],
])('loading with %s says what went wrong', async (_, loadChildren, message) => {
  const tree = mountTree({ defaultItems: archive, loadChildren });
  await tree.click('Invoices');
  await tree.announces(message);
  expect(tree.container).toContainElement(document.activeElement);
});

test('a match loads under a filter, and a new filter has its own news and open states', async () => {
  const tree = mountTree({
    defaultItems: archive,
    filter: 'invoices',
    loadChildren: async () => [leaf('May')],
  });
  await tree.click('Invoices');
  await tree.announces('Loaded 1 item in Invoices.');
  await tree.shows('Invoices', 'May');
  tree.update({ filter: 'i' });
  await tree.announces('2 matches.');
  await tree.shows('Invoices', 'Receipts');
});

test('a new filter shows its results from the top', async () => {
  const tree = mountTree({ items: generated(1000), height: 360 });
  await tree.press('{Tab}{End}', 'Item 1000');
  tree.update({ filter: 'item' });
  await tree.announces('1,000 matches.');
  expect(tree.list().scrollTop).toBe(0);
});

test('a chain 10,000 deep can be walked and closed, and one more level is refused', async () => {
  const tree = mountTree({ defaultItems: chain(10_000), height: 360 });
  await tree.press('{Tab}{End}{ArrowLeft}{ArrowLeft}', 'Level 9999');
  await tree.isAt('Level 9999', 9999, 1, 1);
  await tree.isOpen('Level 9999', false);
  tree.update({ items: chain(10_001), filter: 'level' });
  await tree.announces('The item "Level 10001" is more than 10,000 levels deep.');
  expect(tree.canvas.getByRole('group', { name: 'Tree' })).toHaveFocus();
});

test('a link inside a row keeps its own clicks and keys', async () => {
  const onItemAction = vi.fn();
  const renderItem = () => (
    <a href="#help" onClick={(event) => event.preventDefault()}>
      Help
    </a>
  );
  const tree = mountTree({ items: [leaf('A'), leaf('B')], renderItem, onItemAction });
  const [link] = tree.canvas.getAllByRole('link');
  await userEvent.click(link);
  await userEvent.keyboard('{Enter}{ArrowDown}');
  expect(link).toHaveFocus();
  expect(onItemAction).not.toHaveBeenCalled();
});

test('with no items at all it is empty, in the words that it is given', () => {
  const { canvas } = mountTree({ messages: { empty: 'Rien.' } });
  expect(canvas.getByText('Rien.')).toBeVisible();
});
