import { expect } from '@storybook/test';
import type { KeyTable } from '../../workshop/contract/key-table.ts';
import { keyRowFor } from '../support/list-keys.ts';
import { treeIn } from './driver.ts';

const key = keyRowFor(treeIn);
const on = (row: string): [string, string] => ['PopulatedList', row];
const onMultiple = (row: string): [string, string] => ['MultipleSelection', row];

export const keys: KeyTable = [
  key('ArrowDown', 'Moves to the next row.', on('Fruit'), 'Apple'),
  key('ArrowUp', 'Moves to the previous row.', on('Vegetables'), 'Açaí'),
  key('ArrowRight', 'On a closed row, opens it.', on('Citrus'), (tree) => tree.isOpen('Citrus')),
  key('ArrowRight', 'On an open row, moves to its first child.', on('Fruit'), 'Apple'),
  key('ArrowLeft', 'On an open row, closes it.', on('Fruit'), (tree) =>
    tree.isOpen('Fruit', false),
  ),
  key('ArrowLeft', 'On any other row, moves to its parent.', on('Açaí'), 'Fruit'),
  key('ArrowLeft', 'In right-to-left text, swaps with Right.', ['RightToLeft', 'خضروات'], (tree) =>
    tree.isOpen('خضروات'),
  ),
  key('Home', 'Moves to the first row.', on('Bread'), 'Fruit'),
  key('End', 'Moves to the last row.', on('Fruit'), 'Bread'),
  key(
    'PageDown',
    'Moves a page down, or ten rows with no height.',
    ['DeepChain', 'Level 1'],
    'Level 11',
  ),
  key(
    'PageUp',
    'Moves a page up, or ten rows with no height.',
    ['DeepChain', 'Level 12'],
    'Level 2',
  ),
  key('Enter', 'On a parent, opens or closes it.', on('Citrus'), (tree) => tree.isOpen('Citrus')),
  key('Enter', 'On a leaf, calls onItemAction.', on('Bread'), (_, args) =>
    expect(args.onItemAction).toHaveBeenCalledOnce(),
  ),
  key('Enter', 'On a row that failed to load, tries again.', ['LoadFailed', 'Invoices'], (tree) =>
    tree.isOpen('Invoices'),
  ),
  key('Space', 'With no selection, opens or closes the row.', on('Citrus'), (tree) =>
    tree.isOpen('Citrus'),
  ),
  key('Space', 'With selection, selects the row.', ['SingleSelection', 'Fruit'], (tree) =>
    tree.hasSelected('Fruit'),
  ),
  key('*', 'Opens the row and all its siblings.', on('Bread'), (tree) => tree.isOpen('Vegetables')),
  key('a c', 'Typing moves to the next row that starts with the text.', on('Fruit'), 'Açaí'),
  key('Shift+ArrowDown', 'With multiple selection, extends it down.', onMultiple('Fruit'), (tree) =>
    tree.hasSelected('Fruit', 'Apple', 'Bread'),
  ),
  key('Shift+ArrowUp', 'With multiple selection, extends it up.', onMultiple('Açaí'), (tree) =>
    tree.hasSelected('Apple', 'Citrus', 'Açaí', 'Bread'),
  ),
  ...['Control+a', 'Meta+a'].map((press) =>
    key(
      press,
      'With multiple selection, selects every row shown, or clears them.',
      onMultiple('Fruit'),
      (tree) => tree.hasSelected('Fruit', 'Apple', 'Citrus', 'Açaí', 'Vegetables', 'Bread'),
    ),
  ),
];
