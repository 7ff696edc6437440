import type { KeyboardEvent } from 'react';

/**
 * Clicks that are further apart than this are each meant. A browser counts them as one double
 * click for half a second or more, which would drop those of someone who works at a steady pace.
 */
const DOUBLE_CLICK_MS = 300;

const CLICK_EVENTS = ['mousedown', 'click', 'dblclick'] as const;

/** Keeps an event from the browser and from the page. */
export function swallowEvent(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** A browser clicks a focused button at each repeat of a held Enter. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.repeat) event.preventDefault();
}

/**
 * For a click that changes what is under the pointer. The rest of a double click then neither
 * presses what has come there nor takes focus. A click that is slow enough to be meant still
 * reaches an element for which `isSameControl` holds.
 */
export function ignoreRestOfDoubleClick(
  click: Pick<MouseEvent, 'detail' | 'timeStamp' | 'target'>,
  isSameControl: (target: Element) => boolean = () => false,
): void {
  // A key or a script has no second click.
  if (click.detail === 0) return;
  const view = (click.target as Element).ownerDocument.defaultView;
  let lastClickTime = click.timeStamp;

  const onMouseEvent = (event: MouseEvent): void => {
    if (event.detail < 2) {
      if (event.type === 'mousedown') stop();
      return;
    }
    if (event.type === 'click') {
      const isMeant = event.timeStamp - lastClickTime > DOUBLE_CLICK_MS;
      lastClickTime = event.timeStamp;
      if (isMeant && isSameControl(event.composedPath()[0] as Element)) return stop();
    }
    swallowEvent(event);
  };

  const stop = (): void => {
    for (const type of CLICK_EVENTS) view?.removeEventListener(type, onMouseEvent, true);
  };
  for (const type of CLICK_EVENTS) view?.addEventListener(type, onMouseEvent, true);
}
