import type { KeyTable } from '../../workshop/contract/key-table.ts';
import { keyRowFor } from '../support/list-keys.ts';
import { itemsIn } from './driver.ts';

const key = keyRowFor(itemsIn);
const on = (row: string): [string, string] => ['Populated', row];

export const keys: KeyTable = [
  key('ArrowDown', 'Moves to the next row.', on('Basil'), 'Mozzarella'),
  key('ArrowUp', 'Moves to the previous row.', on('Olives'), 'Mushrooms'),
  key('Home', 'Moves to the first row.', on('Olives'), 'Basil'),
  key('End', 'Moves to the last row.', on('Basil'), 'Olives'),
  key('PageDown', 'Moves a page down, or ten rows with no height.', on('Basil'), 'Olives'),
  key('PageUp', 'Moves a page up, or ten rows with no height.', on('Olives'), 'Basil'),
  key('m u', 'Typing moves to the next row that starts with the text.', on('Basil'), 'Mushrooms'),
  ...['Space', 'Enter'].map((press) =>
    key(press, 'Calls onItemSelect, unless the row is disabled.', on('Olives'), (list) =>
      list.hasSelected('Olives'),
    ),
  ),
];
