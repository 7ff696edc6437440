import { useEffect, useMemo, useRef, useState } from 'react';
import type { FocusEvent, HTMLAttributes, KeyboardEvent } from 'react';
import type { ReactNode, RefCallback } from 'react';
import { flushSync } from 'react-dom';
import { chordOf, typedCharacter } from './chord.ts';
import { rowIndexOf, TAB_STOP } from './row-element.ts';
import { clampToRows, followRow, type Rows } from './rows.ts';
import { addKey, findTyped, type Typing } from './type-ahead.ts';
import { useWindow, type Height } from './use-window.tsx';
import { range, rowsToDraw, type DrawnRow } from './window.ts';

const UNWINDOWED_PAGE = 10;

/** What a list does for a chord, given the focused row and a way to focus another. */
export type KeyActions = Partial<
  Record<string, (index: number, moveTo: (index: number) => void) => void>
>;

interface Options {
  rows: Rows;
  height: Height | undefined;
  /** The tab stop until some row has had focus, or -1 for the first row. */
  firstSelected: number;
  keys?: KeyActions;
  /** When this changes, the rows are a new set of results, and are shown from the top. */
  query?: string;
}

export interface Collection {
  /** The rows to draw, in order. */
  drawn: DrawnRow[];
  tabStop: number;
  /** For the element with the role. */
  listProps: HTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> };
  /** To be rendered beside that element. */
  ruler: ReactNode;
}

/** Roving focus, the keys that move it, type-ahead and windowing, for any list of rows. */
export function useCollection({ rows, height, firstSelected, keys, query }: Options): Collection {
  const list = useRef<HTMLElement | null>(null);
  const typing = useRef<Typing>(undefined);
  const windowed = useWindow(list, rows.count, height);
  // The row is remembered among the rows of its time, which know its neighbours if it goes away.
  const [focused, setFocused] = useState<{ rows: Rows; index: number }>();
  const followed = useMemo(
    () => focused && followRow(focused.rows, focused.index, rows),
    [focused, rows],
  );
  const tabStop = Math.max(0, followed ?? firstSelected);

  // On leaving a query, because scrolling at mount would force a layout for nothing.
  useEffect(() => () => void list.current?.scrollTo?.(0, 0), [query]);

  const remember = (index: number): void => {
    if (focused?.rows !== rows || focused.index !== index) setFocused({ rows, index });
  };

  const focusTabStop = (): HTMLElement | null | undefined => {
    const row = list.current?.querySelector<HTMLElement>(TAB_STOP);
    row?.focus({ preventScroll: true });
    return row;
  };

  const moveTo = (target: number): void => {
    const index = clampToRows(rows, target);
    // The row may not be drawn yet, and cannot take focus until it is.
    flushSync(() => {
      remember(index);
      windowed?.scrollTo(index);
    });
    focusTabStop()?.scrollIntoView?.({ block: 'nearest' });
  };

  const page = windowed ? Math.max(1, windowed.view.size - 1) : UNWINDOWED_PAGE;
  const actions: KeyActions = {
    ArrowDown: (index) => moveTo(index + 1),
    ArrowUp: (index) => moveTo(index - 1),
    PageDown: (index) => moveTo(index + page),
    PageUp: (index) => moveTo(index - page),
    Home: () => moveTo(0),
    End: () => moveTo(rows.count - 1),
    ...keys,
  };

  /** Space and `*` have other jobs, so they only ever continue a search that finds a row. */
  const typeAhead = (event: KeyboardEvent, index: number, hasOtherJob: boolean): boolean => {
    const character = typedCharacter(event);
    if (!character) return false;
    const typed = addKey(typing.current, character, event.timeStamp);
    if (hasOtherJob && typed.text === character) return false;
    const match = findTyped(rows, index, typed.text);
    if (hasOtherJob && match < 0) return false;
    typing.current = typed;
    if (match >= 0) moveTo(match);
    return true;
  };

  const onKeyDownCapture = (event: KeyboardEvent): void => {
    const index = rowIndexOf(event.target);
    if (index === undefined || event.key === 'Shift') return;
    const chord = chordOf(event);
    const action = actions[chord];
    if (typeAhead(event, index, action !== undefined || chord === 'Space')) {
      return event.preventDefault();
    }
    typing.current = undefined;
    if (!action) return;
    event.preventDefault();
    // The wheel may have taken the focused row out of sight.
    windowed?.scrollTo(index);
    action(index, moveTo);
  };

  const onFocus = (event: FocusEvent<HTMLElement>): void => {
    const index = rowIndexOf(event.target);
    if (index !== undefined) remember(index);
    // A press on the scrollbar focuses the list itself, where keys would do nothing.
    if (event.target === event.currentTarget) focusTabStop();
  };

  const onKeyUp = (event: KeyboardEvent): void => {
    // The browser's own scrolling misses the row in a list too tall for it.
    if (event.key === 'Tab') windowed?.scrollTo(tabStop);
  };

  const drawn: DrawnRow[] = windowed
    ? rowsToDraw(windowed.view, rows.count, tabStop)
    : range(0, rows.count).map((index) => ({ index }));

  return {
    // A placement is a style, so rows have none until the list has its own.
    drawn: windowed?.style ? drawn : drawn.map(({ index }) => ({ index })),
    tabStop,
    ruler: windowed?.ruler,
    listProps: {
      ref: (element) => {
        list.current = element;
      },
      className: windowed ? 'cw-list cw-list-windowed' : 'cw-list',
      style: windowed?.style,
      // Firefox would make a scrolling list a second tab stop.
      tabIndex: windowed && -1,
      onScroll: windowed?.onScroll,
      onKeyDownCapture,
      onKeyUp,
      onFocus,
    },
  };
}
