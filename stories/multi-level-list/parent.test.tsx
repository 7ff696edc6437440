import { fireEvent, userEvent } from '@storybook/test';
import { expect, test, vi } from 'vitest';
import { collapseAll } from '../../src/index.ts';
import { frames } from '../support/real-input.ts';
import { translate } from '../support/translate.ts';
import { chain, generated, leaf, open, pantry } from './data.ts';
import { mountTree } from './mount-tree.tsx';

// What a story cannot show: a parent that changes the props.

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
  const spy = new Proxy(leaf('Hidden'), {
    get: (item, key) => {
      reads += 1;
      return item[key];
    },
  });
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

test('a new filter shows its results from the top', async () => {
  const tree = mountTree({ items: generated(1000), height: 360 });
  await tree.press('{Tab}{End}', 'Item 1000');
  // Part of a row is scrolled away too.
  tree.list().scrollTop -= 10;
  await frames();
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

test.each([undefined, (_, label) => <b>{label} ★</b>])(
  'a page that the browser has translated follows its filter and its items: %#',
  async (renderItem) => {
    const tree = mountTree({ items: pantry, filter: 'ru', renderItem });
    const text = () => tree.rows()[0].textContent.replace(' ★', '');
    for (const filter of ['rui', '', 'r', '']) {
      translate(tree.container);
      tree.update({ filter });
      expect([text(), tree.rows()[0].querySelector('mark')?.textContent ?? '']).toEqual([
        'Fruit',
        filter,
      ]);
    }
    translate(tree.container);
    tree.update({ filter: '', items: [{ ...pantry[0], content: 'Berries' }] });
    expect(text()).toBe('Berries');
  },
);

test('Ctrl+A works on a layout with no Latin letters', async () => {
  const tree = mountTree({ items: [leaf('A'), leaf('B')], selectionMode: 'multiple' });
  await tree.press('{Tab}', 'A');
  await fireEvent.keyDown(tree.row('A'), { key: 'ф', code: 'KeyA', ctrlKey: true });
  await tree.hasSelected('A', 'B');
});

test('a toggle draws only the rows that it changes, and reads no selected branch', async () => {
  let reads = 0;
  const spy = new Proxy(leaf('Hidden'), {
    get: (item, key) => {
      reads += 1;
      return item[key];
    },
  });
  const renderItem = vi.fn((_, label) => label);
  const tree = mountTree({
    defaultItems: [open('Box', open('Lid', spy), leaf('Chosen')), ...generated(30)],
    selectionMode: 'single',
    defaultSelectedIds: ['Chosen'],
    renderItem,
  });
  await tree.clickChevron('Lid');
  renderItem.mockClear();
  reads = 0;
  await tree.clickChevron('Box');
  await tree.clickChevron('Box');
  const drawn = new Set(renderItem.mock.calls.map(([{ id }]) => id));
  expect([[...drawn].sort(), reads]).toEqual([['Box', 'Chosen', 'Lid'], 0]);
});
