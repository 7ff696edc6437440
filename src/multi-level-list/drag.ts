import type { PointerEvent as ReactPointerEvent } from 'react';
import { flushSync } from 'react-dom';
import { ROW } from '../collection/row-element.ts';
import type { Moving } from './activity.ts';
import { open } from './browsing.ts';
import { scrollAtEdges } from './edge-scroll.ts';
import { placesAt, type Drop } from './model/drop.ts';
import type { Item } from './model/items.ts';
import { allowedPlaces, cancelMoving, finishMoving, isMovable, startMoving } from './moving.ts';
import type { TreeParts } from './parts.ts';

/** A press that travels less than this is a click. */
const SLACK_PX = 5;
/** A parent opens when a drag has rested on it for this long. */
export const REST_MS = 600;

interface Aim {
  drop?: Drop;
  /** The closed parent that the pointer is in the middle of. */
  closed?: Item;
}

function aimAt(parts: TreeParts, moving: Moving, list: HTMLElement, x: number, y: number): Aim {
  const { rows } = parts.tree;
  const hit = (list.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  if (!hit || !list.parentElement?.contains(hit)) return {};
  const row = hit.closest(ROW);
  const index = parts.collection.indexOf(row);
  const dropAt = (id: string, places: Drop['place'][]): Drop | undefined => {
    const [place] = allowedPlaces(parts, moving, id, places);
    return place && { id, place };
  };

  if (!row || index === undefined) {
    // The room under the last row is the end of the top level, even after an open parent.
    const last = rows.siblingsAt(0).at(-1);
    const isUnder = y >= (list.lastElementChild?.getBoundingClientRect().bottom ?? Infinity);
    return { drop: last && isUnder ? dropAt(last.id, ['after']) : undefined };
  }
  const { top, height } = row.getBoundingClientRect();
  const { item, isOpen } = rows.rowAt(index);
  const places = placesAt((y - top) / height, isOpen);
  const canOpen = places[0] === 'into' && !isOpen && !moving.ids.has(item.id);
  return { drop: dropAt(item.id, places), closed: canOpen ? item : undefined };
}

/** Follows a press on a row until it ends, and moves the row if it turns out to be a drag. */
export function watchPress({ latest }: TreeParts, press: ReactPointerEvent<HTMLElement>): void {
  const { currentTarget: list, pointerId, clientX, clientY } = press;
  const target = press.target as Element;
  const { collection, tree, activity } = latest();
  const index = collection.indexOf(target.closest(`${ROW}, input, button`));
  // A finger on the rest of a row scrolls.
  const isGrip = press.pointerType !== 'touch' || target.closest('.cw-tree-grip');
  if (index === undefined || !isGrip || press.button !== 0 || activity.kind !== 'browsing') return;
  const item = tree.rows.itemAt(index);
  if (!isMovable(latest(), item)) return;

  const view = list.ownerDocument.defaultView ?? window;
  const listening = new AbortController();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, { capture: true, signal: listening.signal });

  let [x, y, hasDragged] = [clientX, clientY, false];
  let rest: { item?: Item; timer?: ReturnType<typeof setTimeout> } = {};
  const dragging = (): Moving | undefined => {
    const { activity } = latest();
    const isOurs = activity.kind === 'moving' && activity.by.kind === 'drag';
    return isOurs && list.isConnected ? activity : undefined;
  };

  const aim = (moving: Moving): Drop | undefined => {
    const { drop, closed } = aimAt(latest(), moving, list, x, y);
    const last = moving.by.kind === 'drag' ? moving.by.drop : undefined;
    if (drop?.id !== last?.id || drop?.place !== last?.place) {
      flushSync(() => latest().setActivity({ ...moving, by: { kind: 'drag', drop } }));
    }
    if (closed?.id !== rest.item?.id) {
      clearTimeout(rest.timer);
      const timer = closed && setTimeout(() => dragging() && open(latest(), [closed]), REST_MS);
      rest = { item: closed, timer };
    }
    return drop;
  };

  // Rows pass under a pointer that stays still, so it is aimed in each frame.
  const nextFrame = (last: number): void => {
    view.requestAnimationFrame((now) => {
      const moving = !listening.signal.aborted && dragging();
      if (!moving) return;
      scrollAtEdges(list, x, y, now - Math.min(last, now));
      aim(moving);
      nextFrame(now);
    });
  };

  const end = (isDropped: boolean): void => {
    const moving = dragging();
    const drop = moving && isDropped && aim(moving);
    clearTimeout(rest.timer);
    if (drop) finishMoving(latest(), moving, drop);
    else if (moving) cancelMoving(latest(), moving);
  };

  const release = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    end(event.type === 'pointerup');
    // The click that ends a drag comes in this same task.
    if (hasDragged) setTimeout(() => listening.abort());
    else listening.abort();
  };

  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };

  listen('pointermove', (event) => {
    if (event.pointerId !== pointerId) return;
    // The button was let go where the page could not hear it.
    if (event.buttons === 0) return release(event);
    ({ clientX: x, clientY: y } = event);
    if (hasDragged || Math.hypot(x - clientX, y - clientY) < SLACK_PX) return;
    hasDragged = true;
    flushSync(() => startMoving(latest(), item, 'drag'));
    nextFrame(Infinity);
  });
  listen('pointerup', release);
  listen('pointercancel', release);
  listen('click', (event) => hasDragged && swallow(event));
  listen('keydown', (event) => {
    if (event.key !== 'Escape' || !dragging()) return;
    swallow(event);
    end(false);
  });
}
