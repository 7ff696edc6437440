import type { MouseEvent, Ref } from 'react';
import type { Height } from '../collection/use-window.tsx';
import type { RootProps } from '../core/root-props.ts';
import type { MultiLevelListHandle } from './handle.ts';
import type { LoadChildren } from './loader.ts';
import type { ItemAction } from './menu.ts';
import type { MultiLevelListMessages } from './messages.ts';
import type { TreeChange } from './model/change.ts';
import type { Move } from './model/drop.ts';
import type { Item, List } from './model/items.ts';
import type { ValidateName } from './renaming.ts';
import type { RenderItem } from './TreeItem.tsx';
import type { SelectionMode } from './use-selection.ts';

interface OwnProps<T> {
  /** The list, when the parent owns it. It holds its own open and closed states. */
  items?: List<T>;
  /** The list to start with, when the component owns it. */
  defaultItems?: List<T>;
  /** Called with the list after each change. `next` shares every untouched branch. */
  onItemsChange?: (next: List<T>) => void;
  /** Called with each change, for a store or a server to apply. */
  onChange?: (change: TreeChange<T>) => void;
  /** Called for Enter on a leaf, or a click on one when there is no selection. */
  onItemAction?: (item: Item<T>) => void;
  /** With selection, a double click on a leaf calls `onItemAction`. */
  actionOnDoubleClick?: boolean;
  /**
   * How many rows can be selected. With `checkbox`, checking a parent checks all under it.
   * @default 'none'
   */
  selectionMode?: SelectionMode;
  /** The selection, when the parent owns it. */
  selectedIds?: readonly string[];
  /** The selection to start with, when the component owns it. */
  defaultSelectedIds?: readonly string[];
  /** Called with the whole selection, hidden rows included. */
  onSelectedIdsChange?: (ids: string[]) => void;
  /** A disabled row can be focused, read and opened, and nothing else. */
  isItemDisabled?: (item: Item<T>) => boolean;
  /** Makes a row a link to this address. */
  itemHref?: (item: Item<T>) => string | undefined;
  /** The item of the page that is shown. */
  currentId?: string;
  /** Called when a link is followed in this tab. A router prevents the event's default. */
  onLinkClick?: (item: Item<T>, event: MouseEvent) => void;
  /** Lets F2 and the row's menu edit its name. */
  canRename?: boolean | ((item: Item<T>) => boolean);
  /** Returns a message to refuse a new name. It may be async. */
  validateName?: ValidateName<T>;
  /** Lets rows be moved, by drag, by keyboard and by the row's menu. */
  canMove?: boolean | ((move: Move<T>) => boolean);
  /** What a row's menu offers, after Rename and Move. */
  itemActions?: (item: Item<T>) => readonly ItemAction<T>[];
  /** Gets `focusItem`, `scrollToItem` and `renameItem`. */
  handleRef?: Ref<MultiLevelListHandle>;
  /** Fetches the children of an `UNLOADED` item when it opens. The signal aborts if the item goes. */
  loadChildren?: LoadChildren<T>;
  /** Shows only the items that hold this text, and their ancestors. Ignores case and accents. */
  filter?: string;
  /** Makes the tree scroll and draw only the rows in view. Pixels, or a CSS length. */
  height?: Height;
  /** Draws a row's content. The second argument is its text with the filter's match marked. */
  renderItem?: RenderItem<T>;
  /** Replaces any of the texts. */
  messages?: Partial<MultiLevelListMessages>;
}

type Name =
  | {
      /** Names the tree. This or `aria-labelledby` is required. */
      'aria-label': string;
    }
  | {
      /** The id of the element that names the tree. */
      'aria-labelledby': string;
    };

export type MultiLevelListProps<T = unknown> = OwnProps<T> & RootProps & Name;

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
