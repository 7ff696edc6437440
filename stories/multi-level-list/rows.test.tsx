import { userEvent } from '@storybook/test';
import { expect, test, vi } from 'vitest';
import { MultiLevelList } from '../../src/index.ts';
import { mount } from '../support/page.tsx';
import { archive, pantry } from './data.ts';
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
