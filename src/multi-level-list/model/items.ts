interface ItemBase {
  readonly id: string;
  readonly content: string;
}

export interface OpenItem extends ItemBase {
  readonly state: 'OPEN';
  readonly children: PopulatedList;
}

export interface ClosedItem extends ItemBase {
  readonly state: 'CLOSED';
  readonly children: PopulatedList;
}

/** A leaf. */
export interface EmptyItem extends ItemBase {
  readonly state: 'EMPTY';
  readonly children?: never;
}

/** An item whose children `loadChildren` fetches when it is first opened. */
export interface UnloadedItem extends ItemBase {
  readonly state: 'UNLOADED';
  readonly children?: never;
}

export type Item = OpenItem | ClosedItem | EmptyItem | UnloadedItem;
export type EmptyList = readonly [];
export type PopulatedList = readonly [Item, ...Item[]];
export type List = EmptyList | PopulatedList;

export function isEmptyList(list: readonly Item[]): list is EmptyList {
  return list.length === 0;
}

export function isPopulatedList(list: readonly Item[]): list is PopulatedList {
  return list.length > 0;
}

export function asList(items: readonly Item[]): List {
  return isPopulatedList(items) ? items : [];
}

export function isParent(item: Item): item is OpenItem | ClosedItem {
  return item.state === 'OPEN' || item.state === 'CLOSED';
}

export function childrenOf(item: Item): PopulatedList | undefined {
  return isParent(item) ? item.children : undefined;
}

/** The item in that state. It is the same object if it is in it already or has no children. */
export function withState(item: Item, state: 'OPEN' | 'CLOSED'): Item {
  return isParent(item) && item.state !== state ? { ...item, state } : item;
}
