export type { MultiLevelListMessages } from './messages.ts';
export { applyChange, type TreeChange } from './model/change.ts';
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
export type { MultiLevelListRowState, RenderItem } from './TreeItem.tsx';
export type { LoadChildren } from './loader.ts';
export type { SelectionMode } from './use-selection.ts';
