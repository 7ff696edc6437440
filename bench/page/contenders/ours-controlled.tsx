import { useImperativeHandle, useState } from 'react';
import { applyChange, MultiLevelList, toItems } from '../../../src/index.ts';
import { firstTrail } from '../../data.ts';
import type { Contender } from '../contender.ts';
import { ourProps } from '../our-props.ts';

export const contender: Contender = (nodes, { feature, moveRef }) => {
  const initial = toItems(nodes, { open: true });
  const props = ourProps(nodes, feature);
  return function OursControlled({ filter }) {
    const [items, setItems] = useState(initial);
    useImperativeHandle(moveRef, () => () => {
      const ids = firstTrail(nodes).map(({ id }) => id);
      const place = { parentId: ids[0] ?? null, index: nodes[0]?.children?.length ?? 0 };
      setItems(applyChange(items, { type: 'move', ids: ids.slice(-1), ...place }));
    });
    return <MultiLevelList {...props} items={items} onItemsChange={setItems} filter={filter} />;
  };
};
