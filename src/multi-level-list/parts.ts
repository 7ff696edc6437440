import type { Dispatch, SetStateAction } from 'react';
import type { Collection } from '../collection/use-collection.ts';
import type { Activity } from './activity.ts';
import type { Loader } from './loader.ts';
import type { Messages } from './messages.ts';
import type { Item } from './model/items.ts';
import type { MultiLevelListProps } from './props.ts';
import type { Selection } from './use-selection.ts';
import type { TreeItems } from './use-tree-items.ts';
import type { Tree } from './use-tree-view.ts';

/** All the state of a tree in one render, for the functions that act on it. */
export interface TreeParts extends TreeItems, Tree {
  props: MultiLevelListProps;
  text: Messages;
  isDisabled(item: Item): boolean;
  loader: Loader;
  selection: Selection;
  collection: Collection;
  activity: Activity;
  setActivity: Dispatch<SetStateAction<Activity>>;
  /** The parts of the latest render, for whatever outlasts this one. */
  latest(): TreeParts;
}
