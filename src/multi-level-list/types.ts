import type { MouseEvent, ReactNode, Ref } from 'react';
import type { Height } from '../collection/use-window.tsx';
import type { RootProps } from '../core/root-props.ts';
import type { MultiLevelListMessages } from './messages.ts';
import type { TreeChange } from './model/change.ts';
import type { DropPlace, Move } from './model/drop.ts';
import type { Item, List, UnloadedItem } from './model/items.ts';

export type MultiLevelListState =
  'empty' | 'populated' | 'no-matches' | 'invalid' | 'renaming' | 'moving';

export type ItemState = 'open' | 'closed' | 'leaf' | 'unloaded' | 'loading' | 'failed' | 'disabled';
export type ActivityState = 'renaming' | 'name-refused' | 'moving' | `drop-${DropPlace}`;
export type MultiLevelListRowState = ItemState | ActivityState;

export type SelectionMode = 'none' | 'single' | 'multiple' | 'checkbox';

export type LoadChildren<T = unknown> = (
  item: UnloadedItem<T>,
  options: { signal: AbortSignal },
) => Promise<readonly Item<T>[]>;

/** Returns a message to refuse a name, and nothing to accept it. */
export type ValidateName<T = unknown> = (
  name: string,
  item: Item<T>,
) => string | undefined | Promise<string | undefined>;

/** `label` is the item's content, with the filter's match marked. */
export type RenderItem<T = unknown> = (item: Item<T>, label: ReactNode) => ReactNode;

/** One line of a row's menu. */
export interface ItemAction<T = unknown> {
  label: string;
  /** Called once the menu has closed and focus is back on the row. */
  onAction: (item: Item<T>) => void;
  /** It can be read, but not run. */
  disabled?: boolean;
}

/** Each opens the item's ancestors first. An id that is unknown or filtered out is ignored. */
export interface MultiLevelListHandle {
  /** Focuses a row, and brings it into view. */
  focusItem(id: string): void;
  /** Brings a row into view, and leaves focus where it is. */
  scrollToItem(id: string): void;
  /** Starts to rename a row, if `canRename` allows it. */
  renameItem(id: string): void;
}

export interface OwnProps<T> {
  /** The list, when the parent owns it. It holds its own open and closed states. */
  items?: List<T>;
  /** The list to start with, when the component owns it. */
  defaultItems?: List<T>;
  /** Called with the list after each change. `next` shares every untouched branch. May be async. */
  onItemsChange?: (next: List<T>) => unknown;
  /** Called with each change, for a store or a server to apply. May be async. */
  onChange?: (change: TreeChange<T>) => unknown;
  /** Called for Enter on a leaf, or a click on one when there is no selection. */
  onItemAction?: (item: Item<T>) => void;
  /** With selection, a double click calls `onItemAction` on a leaf, and opens or closes a parent. */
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
  /** Called with the whole selection, hidden rows included. May be async. */
  onSelectedIdsChange?: (ids: string[]) => unknown;
  /** A disabled row can be focused, read and opened, and nothing else. It takes no drop. */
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
