import type { CSSProperties, ReactElement } from 'react';
import { ItemsList, MultiLevelList, toItems } from '../../src/index.ts';

export const numbers = (count: number): number[] =>
  Array.from({ length: count }, (_, index) => index + 1);

type Draw = (
  ids: (number | string)[],
  props?: { height?: number | string; style?: CSSProperties },
) => ReactElement;

/** Each list by its role, 360 px high, with a row named `Row <id>` for each id. */
export const lists: Record<'tree' | 'listbox', Draw> = {
  tree: (ids, props) => (
    <MultiLevelList
      aria-label="Rows"
      items={toItems(ids.map((id) => ({ id, content: `Row ${id}` })))}
      height={360}
      {...props}
    />
  ),
  listbox: (ids, props) => (
    <ItemsList
      items={ids.map((id) => ({ id, name: `Row ${id}`, selected: false }))}
      onItemSelect={() => {}}
      height={360}
      {...props}
    />
  ),
};
