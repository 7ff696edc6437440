import type { Height } from '../collection/use-window.tsx';
import type { RootProps } from '../core/root-props.ts';
import type { MultiLevelListMessages } from './messages.ts';
import type { TreeChange } from './model/change.ts';
import type { Item, List } from './model/items.ts';
import type { RenderItem } from './TreeItem.tsx';
import type { LoadChildren } from './loader.ts';
import type { SelectionMode } from './use-selection.ts';

interface CommonProps extends RootProps {
  /** The list, when the parent owns it. It holds its own open and closed states. */
  items?: List;
  /** The list to start with, when the component owns it. */
  defaultItems?: List;
  /** Called when a row opens, closes or loads. `next` shares every untouched branch. */
  onItemsChange?: (next: List) => void;
  /** Called with each change, for a store or a server to apply. */
  onChange?: (change: TreeChange) => void;
  /** Called for Enter on a leaf, or a click on one when there is no selection. */
  onItemAction?: (item: Item) => void;
  /** How many rows can be selected. */
  selectionMode?: SelectionMode;
  /** The selection, when the parent owns it. */
  selectedIds?: readonly string[];
  /** The selection to start with, when the component owns it. */
  defaultSelectedIds?: readonly string[];
  /** Called with the whole selection, hidden rows included. */
  onSelectedIdsChange?: (ids: string[]) => void;
  /** Fetches the children of an `UNLOADED` item when it opens. The signal aborts if the item goes. */
  loadChildren?: LoadChildren;
  /** Shows only the items that hold this text, and their ancestors. Ignores case and accents. */
  filter?: string;
  /** Makes the tree scroll and draw only the rows in view. Pixels, or a CSS length. */
  height?: Height;
  /** Draws a row's content. The second argument is its text with the filter's match marked. */
  renderItem?: RenderItem;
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

export type MultiLevelListProps = CommonProps & Name;
