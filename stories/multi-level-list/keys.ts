import { expect } from '@storybook/test';
import type { KeyRow, KeyTable } from '../../workshop/contract/key-table.ts';
import type { Canvas } from '../support/list-driver.ts';
import { keyRowFor } from '../support/list-keys.ts';
import { treeIn, type TreeDriver } from './driver.ts';

const key = keyRowFor(treeIn);
const on = (row: string): [string, string] => ['PopulatedList', row];
const onMultiple = (row: string): [string, string] => ['MultipleSelection', row];

const onFiles = (row: string): [string, string] => ['FileExplorerExample', row];
const onMoving = (row: string): [string, string] => ['MovingBefore', row];

/** A line that starts from what its story leaves focused, which is not a row. */
function keyIn(
  [story, role]: [story: string, role: string],
  press: string,
  does: string,
  check: (canvas: Canvas) => Promise<unknown>,
): KeyRow {
  return {
    press,
    does,
    story,
    from: ({ canvas }) => canvas.getAllByRole(role)[0] ?? document.body,
    check: ({ canvas }) => check(canvas),
  };
}

const inField: [string, string] = ['Renaming', 'textbox'];
const inMenu: [string, string] = ['MenuOpen', 'menuitem'];
const focuses = (role: string, name: string) => (canvas: Canvas) =>
  expect(canvas.getByRole(role, { name })).toHaveFocus();
const says = (text: string) => (tree: TreeDriver) =>
  expect(tree.list().parentElement?.querySelector('[role=status]')).toHaveTextContent(text);
const isFocused = (selector: string) => () =>
  expect(document.activeElement?.matches(selector)).toBe(true);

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
  key(
    'Space',
    'With check boxes, checks or clears the row and all under it.',
    ['PermissionsExample', 'Write'],
    (tree) => expect(tree.row('Write').ariaChecked).toBe('true'),
  ),
  key('Enter', 'On a link, follows it.', ['NavigationExample', 'Keys'], (tree) =>
    expect(tree.row('Keys')).toHaveAttribute('aria-current', 'page'),
  ),
  key('F2', 'With canRename, edits the name.', onFiles('src'), isFocused('input')),
  keyIn(inField, 'Enter', 'In a name, keeps it.', focuses('treeitem', 'Pear')),
  keyIn(inField, 'Escape', 'In a name, drops the edit.', focuses('treeitem', 'Apple')),
  {
    press: 'Escape',
    does: 'On a row, dismisses a name that was refused.',
    story: 'NameDropped',
    from: ({ canvas }) => treeIn(canvas).row('Bread'),
    check: ({ canvas }) => expect(canvas.queryByRole('alert')).toBeNull(),
  },
  ...['Control+x', 'Meta+x'].map((press) =>
    key(
      press,
      'With canMove, picks up the row, or the selection that it is in.',
      onFiles('app.ts'),
      says('Moving app.ts.'),
    ),
  ),
  key(
    'Space',
    'While moving, goes through before, into and after.',
    onMoving('Açaí'),
    says('Into Açaí'),
  ),
  ...['Enter', 'Control+v', 'Meta+v'].map((press) =>
    key(
      press,
      'While moving, puts the rows at the marked place.',
      onMoving('Açaí'),
      says('Moved Bread before Açaí.'),
    ),
  ),
  key('Escape', 'While moving, cancels.', onMoving('Açaí'), 'Bread'),
  ...['Shift+F10', 'ContextMenu'].map((press) =>
    key(press, "Opens the row's menu.", onFiles('src'), isFocused('[role=menuitem]')),
  ),
  keyIn(inMenu, 'ArrowDown', 'In the menu, moves to the next action.', focuses('menuitem', 'Move')),
  keyIn(
    inMenu,
    'ArrowUp',
    'In the menu, moves to the previous action, or round to the last.',
    focuses('menuitem', 'Throw away'),
  ),
  ...['Enter', 'Space'].map((press) =>
    keyIn(inMenu, press, 'In the menu, runs the action.', focuses('textbox', 'New name for Apple')),
  ),
  keyIn(inMenu, 'Escape', 'Closes the menu.', focuses('treeitem', 'Apple')),
];
