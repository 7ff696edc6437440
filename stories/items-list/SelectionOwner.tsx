import { useMemo, useState, type ReactElement } from 'react';
import { ItemsList, type ItemModel, type ItemsListProps } from '../../src/index.ts';

/** The parent that an ItemsList needs: it flips `selected` on each item that is reported. */
export function SelectionOwner({ items, onItemSelect, ...props }: ItemsListProps): ReactElement {
  const [chosen, setChosen] = useState<ReadonlyMap<ItemModel['id'], ItemModel>>(new Map());
  const current = useMemo(() => items.map((item) => chosen.get(item.id) ?? item), [items, chosen]);
  const flip = (item: ItemModel): void => {
    setChosen(new Map(chosen).set(item.id, { ...item, selected: !item.selected }));
    onItemSelect(item);
  };
  return <ItemsList {...props} items={current} onItemSelect={flip} />;
}
