import { BROWSING, type Activity } from './activity.ts';
import { itemWithId } from './model/find.ts';
import type { Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';

/** Returns a message to refuse a name, and nothing to accept it. */
export type ValidateName<T = unknown> = (
  name: string,
  item: Item<T>,
) => string | undefined | Promise<string | undefined>;

export function isRenamable(parts: TreeParts, item: Item): boolean {
  const { canRename = false } = parts.props;
  return !parts.isDisabled(item) && (typeof canRename === 'function' ? canRename(item) : canRename);
}

export function startRenaming(parts: TreeParts, item: Item): void {
  if (isRenamable(parts, item)) parts.setActivity({ kind: 'renaming', id: item.id });
}

/** Ends the renaming unless there is a refusal. By then the user may have gone on to another row. */
export function endRenaming(parts: TreeParts, { id }: Item, refusal?: string): void {
  const next: Activity = refusal ? { kind: 'renaming', id, refusal } : BROWSING;
  parts.setActivity((now) => (now.kind === 'renaming' && now.id === id ? next : now));
}

async function refusalOf(parts: TreeParts, item: Item, name: string): Promise<string | undefined> {
  const { validateName } = parts.props;
  return name ? validateName?.(name, item) : parts.text.nameMissing;
}

/** `isWanted` turns false if the user types on, or drops the edit, while the name is checked. */
export async function keepName(
  parts: TreeParts,
  item: Item,
  content: string,
  isWanted: () => boolean,
): Promise<void> {
  const { id } = item;
  if (content === item.content) return endRenaming(parts, item);
  const refusal = await refusalOf(parts, item, content).catch(() => parts.text.renameFailed);
  if (!isWanted()) return;
  endRenaming(parts, item, refusal);
  if (refusal) return;
  parts.change((items) => itemWithId(items, id) && { type: 'rename', id, content }, {
    timing: 'after-render',
    announce: (text) => text.renamed(item, content),
  });
}
