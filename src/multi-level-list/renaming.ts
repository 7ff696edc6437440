import { BROWSING, type Activity } from './activity.ts';
import { findItem } from './model/find.ts';
import type { Item } from './model/items.ts';
import type { NameFieldProps } from './NameField.tsx';
import type { TreeParts } from './parts.ts';

/** Returns a message to refuse a name, and nothing to accept it. */
export type ValidateName<T = unknown> = (
  name: string,
  item: Item<T>,
) => string | undefined | Promise<string | undefined>;

export function isRenamable({ props, isDisabled }: TreeParts, item: Item): boolean {
  const { canRename = false } = props;
  return !isDisabled(item) && (typeof canRename === 'function' ? canRename(item) : canRename);
}

export function startRenaming(parts: TreeParts, item: Item): void {
  if (isRenamable(parts, item)) parts.setActivity({ kind: 'renaming', id: item.id });
}

/** What the field of the row that is being renamed shows and does. */
export function nameFieldFor(parts: TreeParts, item: Item, refusal?: string): NameFieldProps {
  const { props, text, list } = parts;
  const { id } = item;
  // An answer can come when the user has gone on to something else.
  const become = (next: Activity): void =>
    parts.setActivity((now) => (now.kind === 'renaming' && now.id === id ? next : now));

  const refusalOf = async (name: string): Promise<string | undefined> =>
    name ? props.validateName?.(name, item) : text.nameMissing;

  const keep = async (content: string, isWanted: () => boolean): Promise<void> => {
    if (content === item.content) return become(BROWSING);
    const reason = await refusalOf(content).catch(() => text.renameFailed);
    if (!isWanted()) return;
    become(reason ? { kind: 'renaming', id, refusal: reason } : BROWSING);
    if (reason) return;
    list.change((now) => findItem(now, id) && { type: 'rename', id, content }, {
      timing: 'after-render',
      announce: ({ renamed }) => renamed(item, content),
    });
  };

  return {
    name: item.content,
    label: text.nameLabel(item),
    refusal,
    onKeep: (typed, isWanted) => keep(typed.trim(), isWanted),
    onEdit: () => refusal && become({ kind: 'renaming', id }),
    onDrop: () => become(BROWSING),
  };
}
