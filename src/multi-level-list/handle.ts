import { goTo } from './browsing.ts';
import { ancestorIds, itemWithId } from './model/find.ts';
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
      const { items, setOpen } = latest();
      const item = itemWithId(items, id);
      if (!item) return;
      const ancestors = [...ancestorIds(items, [id])];
      setOpen(ancestors, true, { timing: 'after-render', onSettled: () => then(item) });
    };
    // The app may have added the item in this very tick.
    latest().change(() => undefined, { timing: 'after-render', onSettled: openAncestors });
  };
  return {
    focusItem: (id) => reveal(id, () => goTo(latest(), id, 'moveTo')),
    scrollToItem: (id) => reveal(id, () => goTo(latest(), id, 'show')),
    renameItem: (id) =>
      reveal(id, (item) => goTo(latest(), id, 'moveTo') && startRenaming(latest(), item)),
  };
}
