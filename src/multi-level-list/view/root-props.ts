import type { RootProps } from '../../core/root-props.ts';
import type { MultiLevelListProps, OwnProps } from '../types.ts';

const IS_OWN: Record<keyof OwnProps<unknown>, true> = {
  items: true,
  defaultItems: true,
  onItemsChange: true,
  onChange: true,
  onItemAction: true,
  actionOnDoubleClick: true,
  selectionMode: true,
  selectedIds: true,
  defaultSelectedIds: true,
  onSelectedIdsChange: true,
  isItemDisabled: true,
  itemHref: true,
  currentId: true,
  onLinkClick: true,
  canRename: true,
  validateName: true,
  canMove: true,
  itemActions: true,
  handleRef: true,
  loadChildren: true,
  filter: true,
  height: true,
  renderItem: true,
  messages: true,
};

/** The props that are for the root element. */
export function rootPropsOf(props: MultiLevelListProps): RootProps {
  return Object.fromEntries(Object.entries(props).filter(([name]) => !(name in IS_OWN)));
}
