// A pane is an element that scrolls by itself, so a picture of the page has only a part of it.
import { encloses, overlap, type Box } from '../contract/geometry.ts';
import { MOST_PIXELS, MOST_SCREENS } from '../contract/limits.ts';
import { ancestry, descendants, describe, isVisible, styleOf } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { allowTimeAfterInput } from './ready.ts';

/** Screens overlap, so that what a sticky header covers in one is in view in another. */
const STEP = 0.5;

function scrollerOf(pane: Element): Element {
  const inFrame = pane instanceof HTMLIFrameElement && pane.contentDocument?.scrollingElement;
  return inFrame || pane;
}

/** How far a person can scroll it. A script could also scroll what is only clipped. */
function rangeOf(pane: Element): { x: number; y: number } {
  const scroller = scrollerOf(pane);
  const along = (overflow: string, hidden: number): number =>
    hidden > 1 && (scroller !== pane || /auto|scroll/.test(overflow)) ? hidden : 0;
  return {
    x: along(styleOf(pane).overflowX, scroller.scrollWidth - scroller.clientWidth),
    y: along(styleOf(pane).overflowY, scroller.scrollHeight - scroller.clientHeight),
  };
}

function isPane(element: Element): boolean {
  const root = document.documentElement;
  // The body hands its overflow to the window, unless the root has one of its own.
  if (element === root || (element === document.body && styleOf(root).overflow === 'visible'))
    return false;
  const { x, y } = rangeOf(element);
  return x + y > 0 && element.clientWidth > 1 && element.clientHeight > 1;
}

/** The part of the window in which a pane shows its content. */
function viewOf(pane: Element): Box {
  const { left, top } = pane.getBoundingClientRect();
  const { clientWidth: width, clientHeight: height } = scrollerOf(pane);
  return { x: left + pane.clientLeft, y: top + pane.clientTop, width, height };
}

const windowView = (): Box => ({ x: 0, y: 0, width: innerWidth, height: innerHeight });

/** Where a screen of a pane's content is in the window now. */
function placeOf(pane: Element, screen: Box): Box {
  const { x, y } = viewOf(pane);
  const { scrollLeft, scrollTop } = scrollerOf(pane);
  return { ...screen, x: x - scrollLeft + screen.x, y: y - scrollTop + screen.y };
}

export function panes(): { id: number; name: string }[] {
  return [document.body, ...descendants()]
    .filter((element) => isVisible(element) && isPane(element))
    .map((pane) => ({ id: idOf(pane), name: describe(pane) }));
}

/** Nothing here can scroll a frame from another origin, or the panes inside a frame. */
export function unscrollableFrames(): string[] {
  const hidesSome = ({ contentDocument }: HTMLIFrameElement): boolean =>
    !contentDocument || [...contentDocument.querySelectorAll('body *')].some(isPane);
  return descendants()
    .filter((element) => element instanceof HTMLIFrameElement)
    .filter((frame) => isVisible(frame) && frame.clientHeight > 1 && hidesSome(frame))
    .map(describe);
}

/** The starts of the screens that cover a length. */
function stops(start: number, length: number, screen: number): number[] {
  const step = Math.ceil(screen * STEP);
  const count = Math.ceil((length - screen) / step) + 1;
  return Array.from({ length: count }, (_, at) => start + Math.min(at * step, length - screen));
}

export interface Screens {
  /** In the coordinates of the pane's `scrollLeft` and `scrollTop`. */
  screens: Box[];
  /** A pane that is too long gives only its two ends. */
  isWhole: boolean;
}

/** Null if the pane has gone, or closed. */
export function screensOf(id: number): Screens | null {
  const pane = elementOf(id);
  if (!pane || !isPane(pane)) return null;
  const scroller = scrollerOf(pane);
  const view = viewOf(pane);
  const range = rangeOf(pane);
  const views = [...ancestry(pane).filter(isPane).map(viewOf), windowView()];
  const width = Math.min(...views.map((each) => each.width));
  const height = Math.min(...views.map((each) => each.height));

  // From right to left, or in a reversed column, the content starts below zero.
  const { scrollLeft: left, scrollTop: top } = scroller;
  scroller.scrollBy({ left: -range.x, top: -range.y, behavior: 'instant' });
  const columns = stops(scroller.scrollLeft, view.width + range.x, width);
  const rows = stops(scroller.scrollTop, view.height + range.y, height);
  scroller.scrollTo({ left, top, behavior: 'instant' });

  const most = Math.min(MOST_SCREENS, MOST_PIXELS / (width * height));
  const all = rows.flatMap((y) => columns.map((x) => ({ x, y, width, height })));
  const isWhole = all.length <= most;
  return { screens: isWhole ? all : [...all.slice(0, 1), ...all.slice(-1)], isWhole };
}

/** Scrolls a pane, and whatever it is in, to a screen. Gives its box on the page, if it is there. */
export function showScreen(id: number, screen: Box): Box | null {
  const pane = elementOf(id);
  if (!pane) return null;
  allowTimeAfterInput();
  const centre = (scroller: Element | Window, view: Box): void => {
    const place = placeOf(pane, screen);
    if (encloses(view, place)) return;
    scroller.scrollBy({
      left: place.x - view.x - (view.width - place.width) / 2,
      top: place.y - view.y - (view.height - place.height) / 2,
      behavior: 'instant',
    });
  };
  for (const each of ancestry(pane).filter(isPane)) {
    if (each instanceof HTMLElement && styleOf(each).scrollSnapType !== 'none')
      each.style.scrollSnapType = 'none';
    centre(scrollerOf(each), viewOf(each));
  }
  centre(window, windowView());

  const place = placeOf(pane, screen);
  if (!overlap(place, windowView())) return null;
  const within = (start: number, room: number): number => Math.max(0, Math.min(start, room));
  return {
    ...screen,
    x: Math.round(scrollX + within(place.x, innerWidth - screen.width)),
    y: Math.round(scrollY + within(place.y, innerHeight - screen.height)),
  };
}
