import type { PointerEvent } from 'react';
import { flushSync } from 'react-dom';
import { ROW } from '../../collection/row-element.ts';
import type { Collection } from '../../collection/use-collection.ts';
import { useLatest } from '../../core/use-latest.ts';
import type { Drop } from '../model/drop.ts';
import type { Item } from '../model/items.ts';
import type { TreeState } from '../use-tree-state.ts';
import { aimAt, type Point } from './drag-aim.ts';
import { scrollAtEdges } from './edge-scroll.ts';
import type { Opening } from './opening.ts';
import type { ActiveMove, MovingBehaviour } from './use-moving.ts';
import { watchPress, type DragListener } from './watch-press.ts';

/** A parent opens when a drag has rested on it for this long. */
export const REST_MS = 600;

export type PressHandler = (press: PointerEvent<HTMLElement>) => void;

/** Returns the list's `onPointerDown`, which moves a row if the press turns out to be a drag. */
export function useDragging(
  { rows, activity, permissions }: Pick<TreeState, 'rows' | 'activity' | 'permissions'>,
  { indexOf }: Pick<Collection, 'indexOf'>,
  moving: MovingBehaviour,
  open: Opening['open'],
): PressHandler {
  const latest = useLatest({ rows, indexOf, moving, open });

  const dragOf = (item: Item, list: HTMLElement): DragListener => {
    let restingId: string | undefined;
    let restTimer: ReturnType<typeof setTimeout> | undefined;

    const activeDrag = (): ActiveMove | undefined => {
      const { active } = latest.current.moving;
      return active?.by === 'drag' && list.isConnected ? active : undefined;
    };

    const restOn = (closed: Item | undefined): void => {
      if (closed?.id === restingId) return;
      restingId = closed?.id;
      clearTimeout(restTimer);
      if (!closed) return;
      restTimer = setTimeout(() => {
        if (activeDrag()) latest.current.open([closed]);
      }, REST_MS);
    };

    const aim = (point: Point): Drop | undefined => {
      const move = activeDrag();
      if (!move) return undefined;
      const { drop, closed } = aimAt(point, list, latest.current, move);
      const isSame = drop?.id === move.drop?.id && drop?.place === move.drop?.place;
      if (!isSame) flushSync(() => move.aim(drop));
      restOn(closed);
      return drop;
    };

    const end = (drop?: Drop): void => {
      restOn(undefined);
      if (drop) activeDrag()?.finish(drop);
      else activeDrag()?.cancel();
    };

    return {
      isActive: () => activeDrag() !== undefined,
      onStart: () => flushSync(() => latest.current.moving.start(item, 'drag')),
      onFrame: (point, elapsedMs) => {
        scrollAtEdges(list, point.x, point.y, elapsedMs);
        aim(point);
      },
      onDrop: (point) => end(aim(point)),
      onCancel: () => end(),
    };
  };

  return (press) => {
    const target = press.target as Element;
    const index = indexOf(target.closest(`${ROW}, input, button`));
    // A finger on the rest of a row scrolls.
    const isOnGrip = press.pointerType !== 'touch' || target.closest('.cw-tree-grip') !== null;
    if (index === undefined || activity.kind === 'moving' || !isOnGrip || press.button !== 0)
      return;
    const item = rows.itemAt(index);
    const isBeingRenamed = activity.kind === 'renaming' && activity.id === item.id;
    if (permissions.isMovable(item) && !isBeingRenamed)
      watchPress(press, dragOf(item, press.currentTarget));
  };
}
