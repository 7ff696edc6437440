import type { ReactElement } from 'react';
import { MultiLevelList, toItems } from '../../src/index.ts';

const nodes = [
  {
    id: 'fruit',
    content: 'Fruit',
    children: [
      { id: 'apple', content: 'Apple' },
      { id: 'pear', content: 'Pear' },
    ],
  },
  { id: 'bread', content: 'Bread' },
];
const pantry = toItems(nodes, { open: true });

export function Usage(): ReactElement {
  return <MultiLevelList aria-label="Pantry" defaultItems={pantry} />;
}
