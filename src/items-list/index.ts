export { ItemComponent } from './ItemComponent.tsx';
export type { ItemComponentProps, ItemsListRowState } from './ItemComponent.tsx';
export type { ItemModel } from './items.ts';
export { ItemsList } from './ItemsList.tsx';
export type { ItemsListMessages, ItemsListProps, ItemsListState } from './ItemsList.tsx';
