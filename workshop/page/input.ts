// The page's side of real input: where to aim it, and what came of it.
import type { Point } from '../contract/geometry.ts';
import { setGuard, takeActivity, type Activity } from './activity.ts';
import { pauseBeforeInput } from './clock.ts';
import { canTakeFocus, isControl } from './controls.ts';
import { activeElement, ancestry, descendants, elementAt } from './dom.ts';
import { isAnnouncer, isShown, ownText } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { listensFor } from './listeners.ts';
import { allowTimeAfterInput, hasDueTimers } from './ready.ts';
import { settle } from './settle.ts';
import { contentLines, styledLine } from './signature.ts';
import { PAGE_END, snapshot, withNewFocus, type SnapshotData } from './snapshot.ts';

/** `dom` is content and state. `style` is classes and styles, which focus and hover change too. */
interface Change {
  kind: 'dom' | 'style';
  change: 'added' | 'removed';
  detail: string;
}

export type Effect = Change | Activity;

export interface Reaction {
  page: SnapshotData;
  effects: Effect[];
  /** The elements that stayed, and whose content, state or styling has changed. */
  changed: number[];
  /** A timer or a request that the input has set off is yet to end. */
  isPending: boolean;
  /** The page took the key for itself. */
  isHandled: boolean;
}

interface Lines {
  shown: Set<Element>;
  content: string[];
  announced: string[];
  styled: Map<Element, string>;
}

let before: Lines = { shown: new Set(), content: [], announced: [], styled: new Map() };
let activity: Activity[] = [];
let lastKey: KeyboardEvent | undefined;
let hasBubbled = false;

let clicked: Element[] = [];

/** The last control that a play clicked and that is still there, which may have opened a dialog. */
export function lastClicked(): number | null {
  const control = clicked.findLast((each) => each.isConnected);
  return control ? idOf(control) : null;
}

export function trackInput(): void {
  addEventListener(
    'click',
    (event) => {
      const control = event
        .composedPath()
        .find((each) => each instanceof Element && isControl(each));
      if (control instanceof Element && !event.isTrusted)
        clicked = [...clicked.slice(-20), control];
    },
    true,
  );
  addEventListener('keydown', (event) => void ([lastKey, hasBubbled] = [event, false]), true);
  addEventListener('keydown', () => (hasBubbled = true));
}

function lines(): Lines {
  const all = descendants().filter(isShown);
  const announcers = new Set(all.filter(isAnnouncer));
  const shown = all.filter((each) => !announcers.has(each));
  return {
    shown: new Set(all),
    announced: contentLines([...announcers]),
    content: contentLines(shown),
    styled: new Map(
      [document.documentElement, document.body, ...shown].map((each) => [each, styledLine(each)]),
    ),
  };
}

function difference(kind: Change['kind'], earlier: string[], later: string[]): Change[] {
  const counts = new Map<string, number>();
  for (const line of earlier) counts.set(line, (counts.get(line) ?? 0) - 1);
  for (const line of later) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count !== 0)
    .map(([detail, count]) => ({ kind, change: count > 0 ? 'added' : 'removed', detail }));
}

/** Effects are counted from here. */
export function beforeInput(isTab = false): void {
  if (isTab) addPageEnds();
  setGuard(true);
  pauseBeforeInput();
  allowTimeAfterInput();
  takeActivity();
  before = lines();
  activity = [];
  lastKey = undefined;
}

/** The text that has appeared since the input, and that is not an old element's in a new state. */
export function addedContent(): Effect[] {
  const added = descendants().filter(
    (each) => isShown(each) && ownText(each) && !before.shown.has(each),
  );
  return contentLines(added).map((detail) => ({ kind: 'dom', change: 'added', detail }));
}

export const hasShownMore = (): boolean =>
  descendants().some((each) => isShown(each) && !before.shown.has(each) && !isAnnouncer(each));

export async function afterInput(): Promise<Reaction> {
  await settle();
  const now = lines();
  activity.push(...takeActivity());
  // An announcement may be left from an earlier trial, so its going is no effect of this input.
  const announced = difference('dom', before.announced, now.announced).filter(
    ({ change }) => change === 'added',
  );
  const effects = [...difference('dom', before.content, now.content), ...announced, ...activity];
  const isSame =
    lastKey !== undefined &&
    effects.length === 0 &&
    now.shown.size === before.shown.size &&
    [...now.shown].every((each) => before.shown.has(each));
  const [styledBefore = [], styledNow = []] = [before, now].map(({ styled }) =>
    [...styled.values()].filter(Boolean),
  );
  return {
    page: (isSame && withNewFocus()) || snapshot(),
    effects: [...effects, ...difference('style', styledBefore, styledNow)],
    changed: [...now.styled]
      .filter(([element, line]) => (before.styled.get(element) ?? line) !== line)
      .map(([element]) => idOf(element)),
    isPending: hasDueTimers() || activity.some(({ kind }) => kind === 'request'),
    isHandled: lastKey !== undefined && (lastKey.defaultPrevented || !hasBubbled),
  };
}

export function focus(id: number | 'before' | 'after' | null): void {
  if (typeof id === 'string') {
    addPageEnds();
    visitedEnds.clear();
    return pageEnd(id).focus({ preventScroll: true });
  }
  const element = id === null ? undefined : elementOf(id);
  const focused = activeElement();
  if (element instanceof HTMLElement || element instanceof SVGElement) element.focus();
  else if (focused && canTakeFocus(focused)) focused.blur();
}

const visitedEnds = new Set<string>();

/** A script may take focus back from a page end, as it could not from the browser's own controls. */
export const hasCrossedPage = (): boolean => visitedEnds.size === 2;

function pageEnd(side: 'before' | 'after'): HTMLElement {
  const existing = document.querySelector<HTMLElement>(`[${PAGE_END}=${side}]`);
  if (existing) return existing;
  const end = document.createElement('span');
  end.setAttribute(PAGE_END, side);
  // Positive values come first in the Tab order.
  end.tabIndex = side === 'before' ? 1 : 0;
  end.style.position = 'fixed';
  end.onfocus = () => visitedEnds.add(side);
  document.documentElement[side === 'before' ? 'prepend' : 'append'](end);
  return end;
}

/** Blurring does not reset where Tab starts, so a walk runs between two stops outside the body. */
function addPageEnds(): void {
  pageEnd('before');
  pageEnd('after');
}

export function removePageEnds(): void {
  for (const end of document.querySelectorAll(`[${PAGE_END}]`)) end.remove();
}

const SPOTS = [0.5, 0.1, 0.9].flatMap((y) => [0.5, 0.1, 0.9].map((x) => ({ x, y })));

/** Points spread over the part of an element that is in the window. */
export function pointsOn(element: Element): Point[] {
  const box = element.getClientRects()[0] ?? element.getBoundingClientRect();
  const left = Math.max(box.left, 0);
  const top = Math.max(box.top, 0);
  const width = Math.min(box.right, innerWidth) - left;
  const height = Math.min(box.bottom, innerHeight) - top;
  if (width <= 0 || height <= 0) return [];
  return SPOTS.map(({ x, y }) => ({ x: left + width * x, y: top + height * y }));
}

/** A point that hits the element. With `alone`, it hits no control or listener inside it. */
export function aimAt(id: number, alone: boolean): Point | null {
  const element = elementOf(id);
  if (!element) return null;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const isOwn = ({ x, y }: Point): boolean => {
    const chain = ancestry(elementAt(x, y));
    const between = chain.slice(0, chain.indexOf(element));
    const takesPress = (each: Element): boolean =>
      isControl(each) || each.matches('label') || listensFor(each, 'press');
    return chain.includes(element) && !(alone && between.some(takesPress));
  };
  // A container that listens for its rows answers on their text, and maybe not between them.
  const texts = alone ? descendants(element).filter(ownText).slice(0, 5) : [];
  return [...texts, element].flatMap(pointsOn).find(isOwn) ?? null;
}
