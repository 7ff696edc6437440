import { MultiLevelList, toItems } from '../../../src/index.ts';
import type { Contender } from '../contender.ts';
import { ourProps } from '../our-props.ts';

export const contender: Contender = (nodes, { feature }) => {
  const items = toItems(nodes, { open: true });
  const props = ourProps(nodes, feature);
  return function Ours({ filter }) {
    return <MultiLevelList {...props} defaultItems={items} filter={filter} />;
  };
};
