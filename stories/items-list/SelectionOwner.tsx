import { useState, type ReactElement } from 'react';
import { ItemsList, type ItemModel, type ItemsListProps } from '../../src/index.ts';

/** The parent that an ItemsList needs: it flips `selected` on each item that is reported. */
export function SelectionOwner({ items, onItemSelect, ...props }: ItemsListProps): ReactElement {
  const [{ from, current }, setOwn] = useState({ from: items, current: items });
  // New items, as from the Controls panel, replace what was chosen.
  if (from !== items) setOwn({ from: items, current: items });
  const flip = (chosen: ItemModel): void => {
    const next = { ...chosen, selected: !chosen.selected };
    setOwn({ from, current: current.map((item) => (item === chosen ? next : item)) });
    onItemSelect(chosen);
  };
  return <ItemsList {...props} items={current} onItemSelect={flip} />;
}
