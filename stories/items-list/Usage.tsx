import { useState, type ReactElement } from 'react';
import { ItemsList, type ItemModel } from '../../src/index.ts';

const toppings: ItemModel[] = [
  { id: 1, name: 'Basil', selected: true },
  { id: 2, name: 'Mushrooms', selected: false },
  { id: 3, name: 'Olives', selected: false },
];

export function Usage(): ReactElement {
  const [items, setItems] = useState(toppings);
  const flip = ({ id }: ItemModel): void =>
    setItems((now) => now.map((i) => (i.id === id ? { ...i, selected: !i.selected } : i)));
  return <ItemsList items={items} onItemSelect={flip} />;
}
