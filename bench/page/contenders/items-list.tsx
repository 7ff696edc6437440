import { useState } from 'react';
import { ItemsList, type ItemModel } from '../../../src/index.ts';
import { VIEW } from '../../data.ts';
import type { Contender } from '../contender.ts';

export const contender: Contender = (nodes) => {
  const initial = nodes.map(({ id, content: name }): ItemModel => ({ id, name, selected: false }));
  return function Items() {
    const [items, setItems] = useState(initial);
    const flip = (chosen: ItemModel): void =>
      setItems(
        items.map((item) => (item === chosen ? { ...item, selected: !item.selected } : item)),
      );
    return <ItemsList items={items} onItemSelect={flip} height={VIEW.height} />;
  };
};

export const isGivenItsData = true;
