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
  const { rows } = parts;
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
    const [last, lastRow] = [rows.siblingsAt(0).at(-1), list.lastElementChild];
    const isUnder = last && lastRow && y >= lastRow.getBoundingClientRect().bottom;
    return isUnder ? { drop: dropAt(last.id, ['after']) } : {};
  }
  const { top, height } = row.getBoundingClientRect();
  const { item, isOpen } = rows.rowAt(index);
  const places = placesAt((y - top) / height, isOpen);
  const canOpen = places[0] === 'into' && !isOpen && !moving.ids.has(item.id);
  return { drop: dropAt(item.id, places), closed: canOpen ? item : undefined };
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Follows a press on a row until it ends, and moves the row if it turns out to be a drag. */
export function watchPress({ latest }: TreeParts, press: ReactPointerEvent<HTMLElement>): void {
  const { currentTarget: list, pointerId, clientX, clientY } = press;
  const target = press.target as Element;
  const { collection, rows, activity } = latest();
  const index = collection.indexOf(target.closest(`${ROW}, input, button`));
  // A finger on the rest of a row scrolls.
  const isGrip = press.pointerType !== 'touch' || target.closest('.cw-tree-grip');
  if (index === undefined || !isGrip || press.button !== 0 || activity.kind !== 'browsing') return;
  const item = rows.itemAt(index);
  if (!isMovable(latest(), item)) return;

  const view = list.ownerDocument.defaultView ?? window;
  const listening = new AbortController();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, { capture: true, signal: listening.signal });

  let [x, y, hasDragged] = [clientX, clientY, false];
  let restingOn: Item | undefined;
  let restTimer: ReturnType<typeof setTimeout> | undefined;
  const dragging = (): Moving | undefined => {
    const { activity } = latest();
    const isOurs = activity.kind === 'moving' && activity.by === 'drag';
    return isOurs && list.isConnected ? activity : undefined;
  };

  const aim = (moving: Moving): Drop | undefined => {
    const { drop, closed } = aimAt(latest(), moving, list, x, y);
    const last = moving.drop;
    if (drop?.id !== last?.id || drop?.place !== last?.place) {
      flushSync(() => latest().setActivity({ ...moving, drop }));
    }
    if (closed?.id !== restingOn?.id) {
      clearTimeout(restTimer);
      restingOn = closed;
      restTimer = closed && setTimeout(() => dragging() && open(latest(), [closed]), REST_MS);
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
    clearTimeout(restTimer);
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
