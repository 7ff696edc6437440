import type { MultiLevelListMessages } from '../messages.ts';
import { itemWithId } from '../model/find.ts';
import type { Item } from '../model/items.ts';
import type { NameEdit } from '../state/activity.ts';
import type { ValidateName } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';

export interface Renaming {
  start(item: Item): void;
  /** Takes away the message of a name that was refused. */
  resume(edit: NameEdit): void;
  cancel(edit: NameEdit): void;
  /** `isWanted` turns false if the user types on, or drops the edit, while the name is checked. */
  commitRename(edit: NameEdit, item: Item, name: string, isWanted: () => boolean): Promise<void>;
}

export function createRenaming(
  { permissions, dispatch, commit }: Pick<TreeState, 'permissions' | 'dispatch' | 'commit'>,
  validateName: ValidateName | undefined,
  text: Pick<MultiLevelListMessages, 'nameMissing' | 'renameFailed'>,
): Renaming {
  const refusalOf = async (item: Item, name: string): Promise<string | undefined> => {
    if (!name) return text.nameMissing;
    try {
      return await validateName?.(name, item);
    } catch {
      return text.renameFailed;
    }
  };

  return {
    start: (item) => {
      if (permissions.isRenamable(item)) dispatch({ type: 'rename-started', id: item.id });
    },
    resume: (edit) => dispatch({ type: 'rename-resumed', edit }),
    cancel: (edit) => dispatch({ type: 'rename-ended', edit }),
    commitRename: async (edit, item, name, isWanted) => {
      const { id } = item;
      if (name === item.content) return dispatch({ type: 'rename-ended', edit });
      const refusal = await refusalOf(item, name);
      if (!isWanted()) return;
      if (refusal)
        return dispatch({ type: 'rename-refused', edit, refused: { item, name, refusal } });
      dispatch({ type: 'rename-ended', edit });
      commit((items) => itemWithId(items, id) && { type: 'rename', id, content: name }, {
        timing: 'after-render',
        announcement: { kind: 'renamed', item, name },
      });
    },
  };
}
