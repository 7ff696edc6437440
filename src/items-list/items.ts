import { MAX_ITEMS, type ListProblem } from '../collection/problem.ts';
import { at, type Rows } from '../collection/rows.ts';

export interface ItemModel {
  id: number | string;
  name: string;
  selected: boolean;
  disabled?: boolean;
}

export function findProblem(items: readonly ItemModel[]): ListProblem | undefined {
  if (!Array.isArray(items)) return { kind: 'malformed', path: 'items', expected: 'an array' };
  if (items.length > MAX_ITEMS) return { kind: 'too-many', limit: MAX_ITEMS };

  const ids = new Set<string>();
  for (let index = 0; index < items.length; index++) {
    const item: Partial<ItemModel> | undefined = items[index];
    if (
      (typeof item?.id !== 'string' && typeof item?.id !== 'number') ||
      typeof item.name !== 'string'
    ) {
      return {
        kind: 'malformed',
        path: `items[${index}]`,
        expected: 'an item with an id and a name',
      };
    }
    // 1 and "1" would be the same row.
    const id = String(item.id);
    if (ids.add(id).size <= index) return { kind: 'repeated-id', id };
  }
  return undefined;
}

export function rowsOf(items: readonly ItemModel[]): Rows {
  return {
    count: items.length,
    idAt: (index) => String(at(items, index).id),
    textAt: (index) => at(items, index).name,
    indexOf: (id) => items.findIndex((item) => String(item.id) === id),
    parentAt: () => -1,
  };
}
