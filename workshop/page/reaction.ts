// What one input did to the page.
import { takeActivity, type Activity } from './activity.ts';
import { isControl, kindOf } from './controls.ts';
import { activeElement, boxOf, closest, descendants, isAnnouncer, isShown } from './dom.ts';
import { nameOf, ownText } from './dom.ts';
import {
  changedElements,
  contentChanges,
  difference,
  movedHighlight,
  styleChanges,
  type Effect,
  type MovedHighlight,
} from './effects.ts';
import { focusLook, type FocusLook } from './focus-look.ts';
import { idOf } from './ids.ts';
import { beforeInput } from './input.ts';
import { forgetKeys, keyResult, type KeyResult } from './key-press.ts';
import { layerOf } from './layers.ts';
import { setSteps } from './log.ts';
import { differsFromLast, mark, newSince, type Signatures } from './marks.ts';
import { hasDueTimers } from './ready.ts';
import { changeCount, scrollCount, settle } from './settle.ts';
import { contentLines, read, type Reading } from './signature.ts';
import { focusAmong, snapshot, type SnapshotData } from './snapshot.ts';

/** An element that an input has brought into view. */
export interface Shown {
  id: number;
  /** Elements of one kind are built alike, so they have the same faults. What is only heard has none. */
  kind: string;
  text: string;
  /** It lies over the page, and not in its flow. */
  isFloating: boolean;
}

export interface Reaction extends KeyResult, Signatures {
  page: SnapshotData;
  focus: FocusLook | null;
  effects: Effect[];
  shown: Shown[];
  /** The elements that stayed, and whose content, state or styling has changed. */
  changed: number[];
  movedHighlight?: MovedHighlight;
  /** A live region has new text. */
  isAnnounced: boolean;
}

/** Enough to tell whether more is to come of an input. */
export interface Progress extends Signatures, Pick<KeyResult, 'isHandled'> {
  hasFocus: boolean;
  /** The page has changed, or something was called. */
  hasEffect: boolean;
  /** A timer or a request that the input has set off is yet to end. */
  isPending: boolean;
}

/** Most keys only move focus, and then the elements of the last reaction are not sent again. */
export interface SentReaction extends Omit<Reaction, 'page'>, Progress {
  page: Omit<SnapshotData, 'elements'> & Partial<SnapshotData>;
}

interface PageReading {
  shown: Reading;
  /** The same, after `<html>` and `<body>`, whose classes set a theme. */
  styled: Reading;
  announced: string[];
  live: string[];
  /** Goes up with each change of the markup, and each scroll. */
  changes: number;
}

const LIVE = '[aria-live]:not([aria-live=off]), [role=status], [role=alert], [role=log], output';

let before: PageReading | undefined;
let activity: Activity[] = [];
let sent: { reading: PageReading; page: SnapshotData } | undefined;

function readPage(): PageReading {
  const all = descendants().filter(isShown);
  const announcers = new Set(all.filter(isAnnouncer));
  const shown = read(all.filter((each) => !announcers.has(each)));
  return {
    shown,
    styled: new Map([...read([document.documentElement, document.body]), ...shown]),
    announced: contentLines(read([...announcers])),
    live: all.filter((each) => each.matches(LIVE)).map(({ textContent }) => textContent.trim()),
    changes: changeCount() + scrollCount(),
  };
}

function isUnchanged(earlier: PageReading, now: PageReading): boolean {
  const shown = [...earlier.shown];
  return (
    earlier.changes === now.changes &&
    shown.length === now.shown.size &&
    shown.every(([element, { content }]) => now.shown.get(element)?.content === content)
  );
}

function effectsBetween(earlier: PageReading, now: PageReading): Effect[] {
  // An announcement may be left from an earlier input, so its going is no effect of this one.
  const announced = difference('dom', earlier.announced, now.announced).filter(
    ({ change }) => change === 'added',
  );
  return [
    ...contentChanges(earlier.shown, now.shown),
    ...announced,
    ...activity,
    ...styleChanges(earlier.styled, now.styled),
  ];
}

function shownOf(element: Element): Shown {
  const attributes = element.getAttributeNames().filter((name) => name !== 'style');
  const isNamed = isControl(element) && nameOf(element) !== '';
  const kind = [element.localName, kindOf(element).key, isNamed, ...attributes.toSorted()].join();
  const live = closest(element, LIVE);
  return {
    id: idOf(element),
    kind: live && !isControl(element) && boxOf(live).width <= 1 ? '' : kind,
    text: live ? '' : ownText(element),
    isFloating: layerOf(element) !== undefined,
  };
}

function pageOf(now: PageReading): SentReaction['page'] {
  const focus = sent && isUnchanged(sent.reading, now) && focusAmong(sent.page.elements);
  if (sent && focus && focus.focus !== null) return { ...sent.page, ...focus, elements: undefined };
  sent = { reading: now, page: snapshot() };
  return sent.page;
}

/**
 * Effects are counted from here. `steps` lead to this input from the end of the play. An input that
 * is only on the way to another needs no reaction, and so no reading of the page before it.
 */
export function beginStep(steps: string[], key: string | null, needsReaction: boolean): void {
  beforeInput(key?.endsWith('Tab'));
  takeActivity();
  activity = [];
  forgetKeys();
  setSteps(steps);
  before = needsReaction ? readPage() : undefined;
}

function progressOf(depth: number, shown: Reading): Progress {
  activity = depth > 0 ? [...activity, ...takeActivity()] : [];
  const signatures = mark(depth, shown);
  const focused = activeElement();
  return {
    ...signatures,
    isHandled: keyResult().isHandled,
    hasFocus: !!focused && isShown(focused) && !focused.matches(':disabled'),
    hasEffect: differsFromLast(depth) || activity.length > 0,
    isPending: hasDueTimers() || activity.some(({ kind }) => kind === 'request'),
  };
}

/** `depth` counts the inputs since the play. */
export async function progress(depth: number): Promise<Progress> {
  await settle();
  return progressOf(depth, read());
}

/** What the input has done so far. With a `depth` of 0 there is none. */
export async function reaction(depth: number): Promise<SentReaction> {
  await settle();
  const now = readPage();
  const earlier = depth > 0 && before ? before : now;
  if (depth === 0) sent = undefined;
  return {
    ...keyResult(),
    ...progressOf(depth, now.shown),
    page: pageOf(now),
    focus: focusLook(),
    effects: effectsBetween(earlier, now),
    shown: newSince(depth - 1, [...now.shown.keys()]).map(shownOf),
    changed: changedElements(earlier.styled, now.styled),
    movedHighlight:
      earlier.changes === now.changes ? undefined : movedHighlight(earlier.shown, now.shown),
    isAnnounced: now.live.some((text) => text && !earlier.live.includes(text)),
  };
}
