import { goTo } from './browsing.ts';
import { findItem, pathTo } from './model/find.ts';
import type { Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';
import { startRenaming } from './renaming.ts';

/** Each opens the item's ancestors first. An id that is unknown or filtered out is ignored. */
export interface MultiLevelListHandle {
  /** Focuses a row, and brings it into view. */
  focusItem(id: string): void;
  /** Brings a row into view, and leaves focus where it is. */
  scrollToItem(id: string): void;
  /** Starts to rename a row, if `canRename` allows it. */
  renameItem(id: string): void;
}

export function handleFor(latest: () => TreeParts): MultiLevelListHandle {
  const reveal = (id: string, then: (item: Item) => unknown): void => {
    const openAncestors = (): void => {
      const { tree, list } = latest();
      const found = tree.view.state === 'populated' && findItem(list.items, id);
      if (!found) return;
      const ancestors = pathTo(list.items, id).slice(0, -1);
      tree.setOpen(ancestors, true, { timing: 'after-render', onSettled: () => then(found.item) });
    };
    // The app may have added the item in this very tick.
    latest().list.change(() => undefined, { timing: 'after-render', onSettled: openAncestors });
  };
  return {
    focusItem: (id) => reveal(id, () => goTo(latest(), id, 'moveTo')),
    scrollToItem: (id) => reveal(id, () => goTo(latest(), id, 'show')),
    renameItem: (id) =>
      reveal(id, (item) => goTo(latest(), id, 'moveTo') && startRenaming(latest(), item)),
  };
}
