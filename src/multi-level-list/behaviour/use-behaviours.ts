import type { Collection, ListProps } from '../../collection/use-collection.ts';
import type { MultiLevelListMessages } from '../messages.ts';
import type { Item } from '../model/items.ts';
import type { MultiLevelListProps } from '../types.ts';
import type { TreeState } from '../use-tree-state.ts';
import { choosingKeys, editingKeys, movingKeys, openingKeys } from './keys.ts';
import { createMenus, type Menus } from './menus.ts';
import { createOpening } from './opening.ts';
import { createRenaming, type Renaming } from './renaming.ts';
import { createSelecting } from './selecting.ts';
import { useChecking } from './use-checking.ts';
import { useDragging } from './use-dragging.ts';
import { useLoading } from './use-loading.ts';
import { useMoving, type ActiveMove } from './use-moving.ts';
import { useHandle, usePendingFocus } from './use-pending-focus.ts';
import { usePointer } from './use-pointer.ts';
import { useTreeCollection } from './use-tree-collection.ts';

/** What the components need of the behaviours. */
export interface Behaviours extends Pick<Collection, 'drawn' | 'ruler'> {
  /** For the element with the role `tree`. */
  listProps: ListProps;
  renaming: Renaming;
  menus: Menus;
  move: ActiveMove | undefined;
}

/** The one place where the behaviours are joined. Each uses only those above it. */
export function useBehaviours(
  state: TreeState,
  props: MultiLevelListProps,
  text: MultiLevelListMessages,
): Behaviours {
  const collection = useTreeCollection(state, props);
  const checking = useChecking(state);
  const selecting = createSelecting(state, checking.toggle);
  const load = useLoading(state, props.loadChildren, checking.reportLoaded);
  const opening = createOpening(state, load, props.onItemAction);
  const renaming = createRenaming(state, props.validateName, text);
  const moving = useMoving(state, collection, checking);
  const onPointerDown = useDragging(state, collection, moving, opening.open);
  const edits = { rename: renaming.start, move: (item: Item) => moving.start(item, 'steps') };
  const menus = createMenus(state, collection, edits, text);
  const pointerProps = usePointer(state, props, collection, { opening, selecting, menus });
  usePendingFocus(state, collection, opening.setOpen, renaming.start);
  useHandle(props.handleRef, state);

  const activityKeys = moving.active
    ? movingKeys(moving.active)
    : {
        ...choosingKeys(state, collection, opening, selecting),
        ...editingKeys(state, props, edits, menus.open),
      };
  const listProps: ListProps = {
    ...collection.listProps({ ...openingKeys(state, collection, opening), ...activityKeys }),
    ...pointerProps,
    onPointerDown,
  };

  const { drawn, ruler } = collection;
  return { drawn, ruler, listProps, renaming, menus, move: moving.active };
}
