/** `data` is required once it has a type that does not allow `undefined`. */
type Data<T> = undefined extends T ? unknown : { readonly data: T };

type ItemBase<T> = Data<T> & {
  readonly id: string;
  readonly content: string;
  /** The app's own data, which the tree never reads. */
  readonly data?: T;
};

export type OpenItem<T = unknown> = ItemBase<T> & {
  readonly state: 'OPEN';
  readonly children: PopulatedList<T>;
};

export type ClosedItem<T = unknown> = ItemBase<T> & {
  readonly state: 'CLOSED';
  readonly children: PopulatedList<T>;
};

/** A leaf. */
export type EmptyItem<T = unknown> = ItemBase<T> & {
  readonly state: 'EMPTY';
  readonly children?: never;
};

/** An item whose children `loadChildren` fetches when it is first opened. */
export type UnloadedItem<T = unknown> = ItemBase<T> & {
  readonly state: 'UNLOADED';
  readonly children?: never;
};

export type Item<T = unknown> = OpenItem<T> | ClosedItem<T> | EmptyItem<T> | UnloadedItem<T>;
export type EmptyList = readonly [];
export type PopulatedList<T = unknown> = readonly [Item<T>, ...Item<T>[]];
export type List<T = unknown> = EmptyList | PopulatedList<T>;

/** The id of an item's parent, or `null` at the top level. */
export type ParentId = string | null;

export function isEmptyList(list: readonly Item[]): list is EmptyList {
  return list.length === 0;
}

export function isPopulatedList<T = unknown>(list: readonly Item<T>[]): list is PopulatedList<T> {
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

export function idsOf(items: readonly Item[]): string[] {
  return items.map(({ id }) => id);
}

/** The item in that state. It is the same object if it is in it already or has no children. */
export function withState(item: Item, state: 'OPEN' | 'CLOSED'): Item {
  return isParent(item) && item.state !== state ? { ...item, state } : item;
}

/** The item with other children. With none it is a leaf, and a leaf that gets some is open. */
export function withChildren(item: Item, children: readonly Item[]): Item {
  if (isPopulatedList(children)) {
    return { ...item, state: item.state === 'CLOSED' ? 'CLOSED' : 'OPEN', children };
  }
  const leaf = { ...item, state: 'EMPTY' as const, children: undefined };
  delete leaf.children;
  return leaf;
}
