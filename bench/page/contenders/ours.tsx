import { MultiLevelList } from '../../../src/index.ts';
import { VIEW } from '../../data.ts';
import type { Contender } from '../contender.ts';
import { openItems } from '../items.ts';

export const contender: Contender = (nodes) => {
  const items = openItems(nodes);
  return function Ours({ filter }) {
    return (
      <MultiLevelList aria-label="Tree" defaultItems={items} filter={filter} height={VIEW.height} />
    );
  };
};
