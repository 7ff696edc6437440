import type { PointerEvent as ReactPointerEvent } from 'react';
import { swallowEvent } from '../../core/gestures.ts';
import type { Point } from './drag-aim.ts';

/** A press that travels less than this is a click. */
const SLACK_PX = 5;

export interface DragListener {
  /** False before the drag starts, and once something other than the pointer has ended it. */
  isActive(): boolean;
  onStart(): void;
  /** Rows pass under a pointer that stays still, so it is called in each frame. */
  onFrame(point: Point, elapsedMs: number): void;
  onDrop(point: Point): void;
  onCancel(): void;
}

/** Follows a press until it ends, and tells the listener of it if it turns out to be a drag. */
export function watchPress(press: ReactPointerEvent<HTMLElement>, drag: DragListener): void {
  const { pointerId } = press;
  const view = press.currentTarget.ownerDocument.defaultView ?? window;
  const listening = new AbortController();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, { capture: true, signal: listening.signal });

  const start: Point = { x: press.clientX, y: press.clientY };
  let point = start;
  let hasDragged = false;

  const nextFrame = (lastTime?: number): void => {
    view.requestAnimationFrame((time) => {
      if (listening.signal.aborted || !drag.isActive()) return;
      drag.onFrame(point, time - (lastTime ?? time));
      nextFrame(time);
    });
  };

  const release = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    if (event.type === 'pointerup') drag.onDrop(point);
    else drag.onCancel();
    // The click that ends a drag comes in this same task.
    if (hasDragged) setTimeout(() => listening.abort());
    else listening.abort();
  };

  listen('pointermove', (event) => {
    if (event.pointerId !== pointerId) return;
    // The button was let go where the page could not hear it.
    if (event.buttons === 0) return release(event);
    point = { x: event.clientX, y: event.clientY };
    if (hasDragged || Math.hypot(point.x - start.x, point.y - start.y) < SLACK_PX) return;
    hasDragged = true;
    drag.onStart();
    nextFrame();
  });
  listen('pointerup', release);
  listen('pointercancel', release);
  listen('click', (event) => {
    if (hasDragged) swallowEvent(event);
  });
  listen('keydown', (event) => {
    if (event.key !== 'Escape' || !drag.isActive()) return;
    swallowEvent(event);
    drag.onCancel();
  });
}
