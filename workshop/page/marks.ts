// The page as it was at the end of the play, and after each input since. Most inputs only move
// focus, and are undone by putting it back.
import { nextTimer } from './clock.ts';
import { activeDescendantOf, activeElement, descendants, styleOf } from './dom.ts';
import { hash } from './hash.ts';
import { identifyAfresh, idOf } from './ids.ts';
import { focus, removePageEnds } from './input.ts';
import { forgetKeys, keyResult } from './key-press.ts';
import { hasRefusal, setSteps } from './log.ts';
import { settle } from './settle.ts';
import { markupSignature, read, signature, type Reading } from './signature.ts';
import { PAGE_END } from './snapshot.ts';

interface Mark {
  content: string;
  markup: string;
  focused: number | null;
  selection?: [start: number | null, end: number | null];
  scrolls: Map<Element, [left: number, top: number]>;
  /** Whether each element that is shown is invalid, since a field then gets another look. */
  shown: Map<number, boolean>;
  canReturn: boolean;
}

let marks: Mark[] = [];
/** The checks look only at what was not yet shown at this mark. */
let closed: Mark | undefined;

const hasCaret = (element: Element | null): element is HTMLInputElement | HTMLTextAreaElement =>
  typeof (element && Reflect.get(element, 'selectionStart')) === 'number';

const isInvalid = (element: Element): boolean => element.ariaInvalid === 'true';

/** A loop of timers or a refused request need not show on the page, and is a leftover all the same. */
function contentOfPage(shown: Reading): string {
  const hasEndlessLoop = nextTimer(({ isEndless }) => isEndless) !== undefined;
  const active = activeDescendantOf(activeElement());
  return [signature(shown), hasEndlessLoop, hasRefusal(), active && idOf(active)].join();
}

/** An element's style is much quicker to read than how far it is scrolled, and few can scroll. */
function scrolled(): Element[] {
  const panes = descendants().filter((each) => styleOf(each).overflowY !== 'visible');
  return [document.documentElement, ...panes].filter((each) => each.scrollTop || each.scrollLeft);
}

export interface Signatures {
  /** The same for two pages with the same content and focus. */
  signature: string;
  /** The same for two pages with the same attributes. */
  markup: string;
}

/** `depth` counts the inputs since the play. */
export function mark(depth: number, shown = read()): Signatures {
  const active = activeElement();
  const now: Mark = {
    content: contentOfPage(shown),
    markup: markupSignature(shown),
    focused: active && idOf(active),
    selection: hasCaret(active) ? [active.selectionStart, active.selectionEnd] : undefined,
    scrolls: new Map(scrolled().map((each) => [each, [each.scrollLeft, each.scrollTop]])),
    shown: new Map([...shown.keys()].map((each) => [idOf(each), isInvalid(each)])),
    // No script can put back where Tab goes on from, once focus is on no element of the story's.
    canReturn: depth === 0 || (!!active && !active.hasAttribute(PAGE_END)),
  };
  marks = [...marks.slice(0, depth), now];
  // A script that has moved focus with no trace in the markup keeps its own record of where it is.
  const last = marks[depth - 1];
  if (last?.markup === now.markup && last.focused !== now.focused && keyResult().isHandled)
    for (const earlier of marks.slice(0, depth)) earlier.canReturn = false;
  return { signature: [now.content, now.focused].join(), markup: now.markup };
}

/** Whether the input at this depth has changed more than where focus is. */
export function differsFromLast(depth: number): boolean {
  const [last, now] = [marks[depth - 1], marks[depth]].map((each) =>
    [each?.content, each?.markup, each?.shown.size].join(),
  );
  return last !== now;
}

/**
 * Gives the signature by which two plays are told to have ended alike. The classes count, since they
 * tell an element's kind, and a library may name one after a counter that only a new page resets.
 */
export function markEndOfPlay(): string {
  identifyAfresh();
  closed = undefined;
  const shown = read();
  mark(0, shown);
  const classes = [...shown.values()].map(({ attributes }) => attributes.class);
  return [marks[0]?.content, hash(classes.join())].join();
}

async function restore({ focused, selection, scrolls }: Mark): Promise<void> {
  removePageEnds();
  focus(focused);
  const field = activeElement();
  if (selection && hasCaret(field)) field.setSelectionRange(...selection);
  for (const element of [...scrolled(), ...scrolls.keys()]) {
    const [left, top] = scrolls.get(element) ?? [0, 0];
    element.scrollTo({ left, top, behavior: 'instant' });
  }
  await settle();
}

export interface Return {
  depth: number;
  /** Focus and the markup are as they were too, and not only the content. */
  isExact: boolean;
}

/** Goes back as short a way as it can to a mark no deeper than `limit`. Null if that cannot be done. */
export async function returnToMark(limit: number, mustBeExact: boolean): Promise<Return | null> {
  forgetKeys();
  setSteps(undefined);
  const usable = marks.slice(0, limit + 1).filter(({ canReturn }) => canReturn || !mustBeExact);
  const content = contentOfPage(read());
  // What focus or scrolling has brought up may go again with it.
  const best = usable.findLast((each) => each.content === content) ?? usable.at(-1);
  if (!best) return null;
  await restore(best);
  const shown = read();
  const active = activeElement();
  const hasFocusBack = (active && idOf(active)) === best.focused;
  const isExact = best.canReturn && hasFocusBack && markupSignature(shown) === best.markup;
  const isBack = contentOfPage(shown) === best.content && (isExact || !mustBeExact);
  return isBack ? { depth: marks.indexOf(best), isExact } : null;
}

function isNewTo(earlier: Mark | undefined, element: Element): boolean {
  const wasInvalid = earlier?.shown.get(idOf(element));
  return wasInvalid === undefined || (!wasInvalid && isInvalid(element));
}

export const newSince = (depth: number, shown: Element[]): Element[] =>
  shown.filter((each) => isNewTo(marks[depth], each));

/** From here on the checks look only at what the input at this depth brought into view. */
export function narrowToStep(depth: number): void {
  closed = marks[depth - 1];
}

/** At the end of the play, this is true of every element. */
export function isOfThisState(element: Element): boolean {
  const isPage = element === document.body || element === document.documentElement;
  return !closed || (!isPage && isNewTo(closed, element));
}
