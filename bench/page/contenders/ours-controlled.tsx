import { useState } from 'react';
import { MultiLevelList } from '../../../src/index.ts';
import { VIEW } from '../../data.ts';
import type { Contender } from '../contender.ts';
import { openItems } from '../items.ts';

export const contender: Contender = (nodes) => {
  const initial = openItems(nodes);
  return function OursControlled({ filter }) {
    const [items, setItems] = useState(initial);
    return (
      <MultiLevelList
        aria-label="Tree"
        items={items}
        onItemsChange={setItems}
        filter={filter}
        height={VIEW.height}
      />
    );
  };
};
