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
export type {
  ItemAction,
  LoadChildren,
  MultiLevelListHandle,
  MultiLevelListProps,
  MultiLevelListRowState,
  MultiLevelListState,
  RenderItem,
  SelectionMode,
  ValidateName,
} from './types.ts';
export { MultiLevelList } from './view/MultiLevelList.tsx';
