export type { MultiLevelListHandle } from './handle.ts';
export type { ItemAction } from './menu.ts';
export type { MultiLevelListMessages } from './messages.ts';
export { applyChange, type TreeChange } from './model/change.ts';
export type { DropPlace, Move } from './model/drop.ts';
export { collapseAll, expandAll, revealItem } from './model/edit.ts';
export { isEmptyList, isPopulatedList } from './model/items.ts';
export type {
  ClosedItem,
  EmptyItem,
  EmptyList,
  Item,
  List,
  OpenItem,
  PopulatedList,
  UnloadedItem,
} from './model/items.ts';
export { toItems, type PlainNode, type ToItemsOptions } from './model/to-items.ts';
export { InvalidListError } from './model/validate.ts';
export { MultiLevelList, type MultiLevelListState } from './MultiLevelList.tsx';
export type { MultiLevelListProps } from './props.ts';
export type { ValidateName } from './renaming.ts';
export type { MultiLevelListRowState } from './row-state.ts';
export type { RenderItem } from './TreeItem.tsx';
export type { LoadChildren } from './loader.ts';
export type { SelectionMode } from './use-selection.ts';
