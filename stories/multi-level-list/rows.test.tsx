import { fireEvent, userEvent } from '@storybook/test';
import { expect, test, vi } from 'vitest';
import { MultiLevelList } from '../../src/index.ts';
import { mount } from '../support/page.tsx';
import { finger } from '../support/real-input.ts';
import { startOf } from '../support/start-of.ts';
import { archive, closed, generated, leaf, pantry } from './data.ts';
import { treeIn } from './driver.ts';

const tree = (props) => <MultiLevelList aria-label="Tree" defaultItems={pantry} {...props} />;

/** What is drawn in a row besides its text. These are for the eye, and have no role. */
const marksOn = (row) =>
  Object.entries({
    chevron: '[data-toggles]:empty',
    spinner: '.cw-spinner',
    check: '.cw-list-check',
  })
    .filter(([, selector]) => row.querySelector(selector))
    .map(([mark]) => mark);

test('a row has a chevron, a spinner or a check box only where one means something', async () => {
  const loadChildren = vi.fn(() => new Promise(() => {}));
  const props = { defaultItems: [archive[0], ...pantry.slice(1)], loadChildren };
  const { canvas, update } = mount(tree({ ...props, defaultSelectedIds: ['Bread'] }));
  const rows = treeIn(canvas);
  await rows.press('{Tab}*', 'Invoices');
  expect(loadChildren).toHaveBeenCalledOnce();
  expect(['Invoices', 'Vegetables', 'Bread'].map(rows.row).map(marksOn)).toEqual([
    ['spinner'],
    ['chevron'],
    [],
  ]);
  expect(rows.list().querySelector('[aria-selected], [title]')).toBeNull();

  update(tree({ ...props, selectionMode: 'single' }));
  expect(marksOn(rows.row('Bread'))).toEqual(['check']);
  expect(rows.list()).not.toHaveAttribute('aria-multiselectable');
});

test.for(['ltr', 'rtl'])(
  "in %s a leaf's name lines up with a branch's, whose chevron grows for a finger",
  async (dir) => {
    const { canvas } = mount(<div dir={dir}>{tree({ height: 360 })}</div>);
    const chevron = treeIn(canvas).row('Vegetables').firstElementChild;
    const start = (name) => startOf(canvas.getByText(name));
    expect(start('Bread')).toBe(start('Vegetables'));
    await finger();
    expect(start('Bread')).toBe(start('Vegetables'));
    expect([chevron.offsetWidth, chevron.offsetHeight]).toEqual([44, 44]);
  },
);

test('until a row has had focus, the tab stop follows the selection', async () => {
  const { canvas, update } = mount(tree({ selectionMode: 'single', selectedIds: [] }));
  update(tree({ selectionMode: 'single', selectedIds: ['Citrus'] }));
  await treeIn(canvas).press('{Tab}', 'Citrus');
});

test('a range from the first row shrinks, and one whose end is hidden starts anew', async () => {
  const rows = treeIn(mount(tree({ selectionMode: 'multiple' })).canvas);
  await rows.press('{Tab}{Shift>}{ArrowDown}{ArrowDown}{ArrowUp}{/Shift}', 'Apple');
  await rows.hasSelected('Fruit', 'Apple');

  await rows.clickChevron('Fruit');
  const user = userEvent.setup();
  await user.keyboard('{Shift>}');
  await user.click(rows.row('Bread'));
  await rows.hasSelected('Fruit', 'Bread');
});

test('spaces around a filter are ignored, and only a fault looks like one', async () => {
  const { canvas, update } = mount(tree({ filter: ' lime ' }));
  await treeIn(canvas).shows('Fruit', 'Citrus', 'Lime');
  update(tree({ filter: 'kiwi' }));
  expect(canvas.getByText('Nothing matches "kiwi".').closest('p')).not.toHaveAttribute('data-tone');
  update(tree({ items: [...pantry, ...pantry] }));
  expect(canvas.getByText(/is repeated/).closest('p')).toHaveAttribute('data-tone', 'danger');
});

test("a row's data-state says what it is, and a disabled one is neither run nor selected", async () => {
  const onItemAction = vi.fn();
  const props = { isItemDisabled: ({ id }) => id === 'Açaí', selectionMode: 'multiple' };
  const rows = treeIn(mount(tree({ ...props, onItemAction })).canvas);
  expect(rows.rows().map((row) => `${row.dataset.state} ${row.ariaDisabled}`)).toEqual([
    'open null',
    'leaf null',
    'closed null',
    'disabled true',
    'closed null',
    'leaf null',
  ]);
  await rows.click('Açaí');
  await rows.press('{Enter}{ArrowUp}{Shift>}{ArrowDown}{ArrowDown}{/Shift}', 'Vegetables');
  await rows.hasSelected('Citrus', 'Vegetables');
  expect(onItemAction).not.toHaveBeenCalled();
});

test('the tree has the name, and the card has it only while there is no tree', () => {
  const named = (items) => (
    <>
      <h2 id="heading">Pantry</h2>
      <MultiLevelList aria-labelledby="heading" items={items} />
    </>
  );
  const { canvas, update } = mount(named(pantry));
  expect(canvas.getByRole('tree')).toHaveAccessibleName('Pantry');
  expect(canvas.getByRole('group')).toHaveAccessibleName('');
  update(named([]));
  expect(canvas.getByRole('group')).toHaveAccessibleName('Pantry');
});

test('the keys of features that are off are left to the browser', async () => {
  const rows = treeIn(mount(tree({ selectionMode: 'single' })).canvas);
  for (const init of [
    { key: 'F2' },
    { key: 'x', ctrlKey: true },
    { key: 'a', ctrlKey: true },
    { key: 'F10', shiftKey: true },
  ]) {
    expect(await fireEvent.keyDown(rows.row('Bread'), init)).toBe(true);
  }
});

test('* keeps its row in view when siblings open above it', async () => {
  const defaultItems = [closed('Box', ...generated(30)), leaf('Last')];
  const rows = treeIn(mount(tree({ defaultItems, height: 108 })).canvas);
  await rows.press('{Tab}{End}*', 'Last');
  await vi.waitFor(() => expect(rows.list().scrollTop).toBe(29 * 36));
});

test('a selection that stays the same is not reported', async () => {
  const onSelectedIdsChange = vi.fn();
  const props = { selectionMode: 'single', defaultSelectedIds: ['Bread'], onSelectedIdsChange };
  const rows = treeIn(mount(tree(props)).canvas);
  await rows.click('Bread');
  await rows.click('Apple');
  expect(onSelectedIdsChange.mock.calls).toEqual([[['Apple']]]);
});

test('with no selection, Space opens a row, and * reports only the rows that it opens', async () => {
  const onChange = vi.fn();
  const rows = treeIn(mount(tree({ onChange })).canvas);
  await rows.press('{Tab}*{ArrowDown}{ArrowDown} ', 'Citrus');
  expect(onChange.mock.calls.map(([{ ids }]) => ids)).toEqual([['Vegetables'], ['Citrus']]);
});
