// What one input did to the page.
import { takeActivity, type Activity } from './activity.ts';
import { isControl, kindOf } from './controls.ts';
import { activeElement, boxOf, closest, descendants, isAnnouncer, isShown } from './dom.ts';
import { nameOf, ownText } from './dom.ts';
import { focusLook, paintOf, type FocusLook } from './focus-look.ts';
import { idOf } from './ids.ts';
import { beforeInput } from './input.ts';
import { forgetKeys, keyResult, type KeyResult } from './key-press.ts';
import { layerOf } from './layers.ts';
import { setSteps } from './log.ts';
import { mark, newSince, type Signatures } from './marks.ts';
import { hasDueTimers } from './ready.ts';
import { changeCount, scrollCount, settle } from './settle.ts';
import { contentLines, styledLine } from './signature.ts';
import { focusAmong, snapshot, type SnapshotData } from './snapshot.ts';

/** `dom` is content, state and order. `style` is classes and styles, which focus and hover change too. */
interface Change {
  kind: 'dom' | 'style';
  change: 'added' | 'removed' | 'moved';
  detail: string;
}

export type Effect = Change | Activity;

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
  /** A class or a data attribute that can be seen has gone from one element to another. */
  movedMark?: { from: number; to: number };
  /** A live region has new text. */
  isAnnounced: boolean;
}

/** Most keys only move focus, and then the elements of the last reaction are not sent again. */
export interface SentReaction extends Omit<Reaction, 'page'> {
  page: Omit<SnapshotData, 'elements'> & Partial<SnapshotData>;
  /** A timer or a request that the input has set off is yet to end. */
  isPending: boolean;
}

interface Reading {
  shown: Element[];
  content: string[];
  announced: string[];
  live: string[];
  styled: Map<Element, string>;
  marks: Map<Element, string[]>;
  /** Goes up with each change of the markup, and each scroll. */
  changes: number;
}

const LIVE = '[aria-live]:not([aria-live=off]), [role=status], [role=alert], [role=log], output';

let before: Reading | undefined;
let activity: Activity[] = [];
let sent: { reading: Reading; page: SnapshotData } | undefined;

const marksOf = (element: Element): string[] => [
  ...element.classList,
  ...[...element.attributes].flatMap(({ name, value }) =>
    name.startsWith('data-') ? `${name}=${value}` : [],
  ),
];

function read(): Reading {
  const all = descendants().filter(isShown);
  const announcers = new Set(all.filter(isAnnouncer));
  const shown = all.filter((each) => !announcers.has(each));
  const styled = [document.documentElement, document.body, ...shown];
  return {
    shown,
    content: contentLines(shown),
    announced: contentLines([...announcers]),
    live: all.filter((each) => each.matches(LIVE)).map(({ textContent }) => textContent.trim()),
    styled: new Map(styled.map((each) => [each, styledLine(each)])),
    marks: new Map(shown.map((each) => [each, marksOf(each)])),
    changes: changeCount() + scrollCount(),
  };
}

const isSameList = <Item>(a: Item[], b: Item[]): boolean =>
  a.length === b.length && a.every((each, at) => each === b[at]);

function difference(kind: Change['kind'], earlier: string[], later: string[]): Change[] {
  const counts = new Map<string, number>();
  for (const line of earlier) counts.set(line, (counts.get(line) ?? 0) - 1);
  for (const line of later) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count !== 0)
    .map(([detail, count]) => ({ kind, change: count > 0 ? 'added' : 'removed', detail }));
}

/** Whether the lines that stayed are in another order. The first few that moved tell which. */
function reordering(earlier: string[], later: string[], changes: Change[]): Change[] {
  // A line that stands twice cannot be followed.
  const unsure = new Set(changes.map(({ detail }) => detail));
  const seen = new Set<string>();
  for (const line of later) (seen.has(line) ? unsure : seen).add(line);
  const [was = [], is = []] = [earlier, later].map((all) =>
    all.filter((each) => !unsure.has(each)),
  );
  const first = is.findIndex((line, at) => line !== was[at]);
  if (first < 0) return [];
  return [{ kind: 'dom', change: 'moved', detail: is.slice(first, first + 3).join(', ') }];
}

function effectsBetween(earlier: Reading, now: Reading): Effect[] {
  const content = difference('dom', earlier.content, now.content);
  // An announcement may be left from an earlier input, so its going is no effect of this one.
  const announced = difference('dom', earlier.announced, now.announced).filter(
    ({ change }) => change === 'added',
  );
  const [styledBefore = [], styledNow = []] = [earlier, now].map(({ styled }) =>
    [...styled.values()].filter(Boolean),
  );
  return [
    ...content,
    ...reordering(earlier.content, now.content, content),
    ...announced,
    ...activity,
    ...difference('style', styledBefore, styledNow),
  ];
}

function movedMark(earlier: Reading, now: Reading): Reaction['movedMark'] {
  const gains = (from: Reading, to: Reading): [Element, string][] =>
    [...to.marks].flatMap(([element, marks]) =>
      marks
        .filter((each) => from.marks.get(element)?.includes(each) === false)
        .map((each): [Element, string] => [element, each]),
    );
  const losses = gains(now, earlier);
  // Of a pair such as `on` and `off`, each has moved, and it is the one with focus that was pressed.
  const gained = gains(earlier, now).toSorted(
    ([a], [b]) => Number(b === activeElement()) - Number(a === activeElement()),
  );
  for (const [to, moved] of gained) {
    const [from] =
      losses.find(([each, lost]) => lost === moved && each.localName === to.localName) ?? [];
    if (from && paintOf(from) !== paintOf(to)) return { from: idOf(from), to: idOf(to) };
  }
  return undefined;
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

function pageOf(now: Reading): SentReaction['page'] {
  const last = sent?.reading;
  const isSame =
    last?.changes === now.changes &&
    isSameList(last.shown, now.shown) &&
    isSameList(last.content, now.content);
  const focus = isSame && sent && focusAmong(sent.page.elements);
  if (sent && focus && focus.focus !== null) return { ...sent.page, ...focus, elements: undefined };
  sent = { reading: now, page: snapshot() };
  return sent.page;
}

/** Effects are counted from here. `steps` lead to this input from the end of the play. */
export function beginStep(steps: string[], key?: string): void {
  beforeInput(key?.endsWith('Tab'));
  takeActivity();
  activity = [];
  forgetKeys();
  setSteps(steps);
  before = read();
}

/** What the input has done so far. `depth` counts the inputs since the play, and with 0 there is none. */
export async function reaction(depth: number): Promise<SentReaction> {
  await settle();
  const now = read();
  const earlier = depth > 0 && before ? before : now;
  activity = depth > 0 ? [...activity, ...takeActivity()] : [];
  if (depth === 0) sent = undefined;
  return {
    ...keyResult(),
    ...mark(depth, now.shown),
    page: pageOf(now),
    focus: focusLook(),
    effects: effectsBetween(earlier, now),
    shown: newSince(depth - 1, now.shown).map(shownOf),
    changed: [...now.styled]
      .filter(([element, line]) => (earlier.styled.get(element) ?? line) !== line)
      .map(([element]) => idOf(element)),
    movedMark: earlier.changes === now.changes ? undefined : movedMark(earlier, now),
    isAnnounced: now.live.some((text) => text && !earlier.live.includes(text)),
    isPending: hasDueTimers() || activity.some(({ kind }) => kind === 'request'),
  };
}
