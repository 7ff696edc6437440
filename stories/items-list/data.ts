import type { ItemModel } from '../../src/index.ts';

export const toppings: ItemModel[] = [
  { id: 1, name: 'Basil', selected: false },
  { id: 2, name: 'Mozzarella', selected: false },
  { id: 3, name: 'Mushrooms', selected: false },
  { id: 4, name: 'Olives', selected: false },
];

export function generated(count: number): ItemModel[] {
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `Item ${index + 1}`,
    selected: false,
  }));
}
