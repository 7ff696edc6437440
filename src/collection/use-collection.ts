import { useMemo, useRef, useState } from 'react';
import type { FocusEvent, HTMLAttributes, KeyboardEvent } from 'react';
import type { ReactNode, RefCallback } from 'react';
import { flushSync } from 'react-dom';
import { focusedElement } from '../core/focused-element.ts';
import { useBrowserLayoutEffect } from '../core/use-browser-layout-effect.ts';
import { chordOf, isPrefixKey, consumeKey, typedCharacter } from './chord.ts';
import { holdRowsStill } from './hold-rows-still.ts';
import { ROW, rowElement, rowIdOf, TAB_STOP, type RowPlace } from './row-element.ts';
import { clampToRows, followRow, type Rows } from './rows.ts';
import { addKey, findTyped, type Typing } from './type-ahead.ts';
import { useWindow, type Height } from './use-window.tsx';
import { range, rowsToDraw, type DrawnRow } from './window.ts';

const UNWINDOWED_PAGE = 10;
const noneSelected = (): number => -1;

/** What a list does for a chord, given the focused row. */
export type KeyAction = (index: number, event: KeyboardEvent) => unknown;
export type KeyActions = Partial<Record<string, KeyAction>>;

export type ListProps = HTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> };

interface Options {
  rows: Rows;
  height?: Height;
  /** The tab stop until some row has had focus, or -1 for the first row. */
  findFirstSelected?(): number;
  /** A row that stays in the page when it is scrolled away, as the tab stop does. */
  keptId?: string;
  /** When this changes, the rows are a new set of results, and are shown from the top. */
  query?: string;
}

export interface Collection {
  /** The rows to draw, in order. */
  drawn: { index: number; place: RowPlace }[];
  tabStop: number;
  /** The index of the row that is exactly this element, and not something inside one. */
  indexOf(target: EventTarget | null): number | undefined;
  /** The row that has focus right now, if one does. */
  focusedId(): string | undefined;
  /** Focuses a row and brings it into view. */
  moveTo(index: number): void;
  /** Brings a row into view. */
  show(index: number): void;
  /** For the element with the role, given what keys do besides moving focus. */
  listProps(keys?: KeyActions): ListProps;
  /** To be rendered beside that element. */
  ruler: ReactNode;
}

/** Roving focus, the keys that move it, type-ahead and windowing, for any list of rows. */
export function useCollection(options: Options): Collection {
  const { rows, height, findFirstSelected = noneSelected, keptId, query } = options;
  const list = useRef<HTMLElement | null>(null);
  const typing = useRef<Typing>(undefined);
  const windowed = useWindow(list, rows, height, query);
  const [tapped, setTapped] = useState<{ id: string; heightBefore: number }>();
  // A tapped row shows all its text, which may wrap past the edge of the list.
  useBrowserLayoutEffect(() => {
    const row = tapped && rowElement(list.current, tapped.id);
    if (row && row.offsetHeight > tapped.heightBefore) row.scrollIntoView({ block: 'nearest' });
  }, [tapped]);
  // The focused row is kept with the rows that it was among, to find a neighbour if it goes away.
  const [focused, setFocused] = useState<{ rows: Rows; index: number }>();
  const tabStop = useMemo(
    () => Math.max(0, focused ? followRow(focused.rows, focused.index, rows) : findFirstSelected()),
    [focused, rows, findFirstSelected],
  );

  const inWindow: DrawnRow[] = windowed
    ? rowsToDraw(windowed, rows.count, [
        rows.count > 0 ? tabStop : -1,
        keptId === undefined ? -1 : rows.indexOf(keptId),
      ])
    : range(0, rows.count).map((index) => ({ index }));
  const drawn = inWindow.map(({ index, placement }) => {
    const id = rows.idAt(index);
    const isTabStop = index === tabStop;
    const place: RowPlace = { id, isTabStop, isTapped: id === tapped?.id };
    // A placement is a style, so rows have none until the list has its own.
    return { index, place: placement && windowed?.style ? { ...place, placement, index } : place };
  });

  const indexOf: Collection['indexOf'] = (target) => {
    const id = rowIdOf(target);
    return drawn.find(({ place }) => place.id === id)?.index;
  };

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

  const show = (index: number): void => {
    flushSync(() => windowed?.scrollTo(index));
    rowElement(list.current, rows.idAt(index))?.scrollIntoView?.({ block: 'nearest' });
  };

  const page = windowed ? Math.max(1, windowed.size - 1) : UNWINDOWED_PAGE;
  const moves: KeyActions = {
    ArrowDown: (index) => moveTo(index + 1),
    ArrowUp: (index) => moveTo(index - 1),
    PageDown: (index) => moveTo(index + page),
    PageUp: (index) => moveTo(index - page),
    Home: () => moveTo(0),
    End: () => moveTo(rows.count - 1),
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

  const onKeyDown = (event: KeyboardEvent, keys: KeyActions): void => {
    const index = indexOf(event.target);
    if (index === undefined || isPrefixKey(event)) return;
    const chord = chordOf(event);
    const action = keys[chord];
    if (typeAhead(event, index, action !== undefined || chord === 'Space'))
      return consumeKey(event);
    typing.current = undefined;
    if (!action) return;
    consumeKey(event);
    // The wheel may have taken the focused row out of sight.
    windowed?.scrollTo(index);
    action(index, event);
  };

  const onFocus = (event: FocusEvent<HTMLElement>): void => {
    const index = indexOf(event.target);
    if (index !== undefined) remember(index);
    // A press on the scrollbar focuses the list itself, where keys would do nothing.
    if (event.target === event.currentTarget) focusTabStop();
  };

  const windowedProps: HTMLAttributes<HTMLElement> | undefined = windowed && {
    className: 'cw-list cw-list-windowed',
    style: windowed.style,
    // Firefox would make a scrolling list a second tab stop.
    tabIndex: -1,
    onScroll: windowed.onScroll,
    // This waits for the click. On focus, a row that changed height would move from under the finger.
    onClickCapture: ({ target }) => {
      const row = (target as Element).closest<HTMLElement>(ROW);
      const id = rowIdOf(row);
      setTapped(row && id !== undefined ? { id, heightBefore: row.offsetHeight } : undefined);
    },
    // The browser's own scrolling misses the row in a list too tall for it.
    onKeyUp: ({ key }) => {
      if (key === 'Tab') windowed.scrollTo(tabStop);
    },
  };

  return {
    drawn,
    tabStop,
    indexOf,
    focusedId: () => rowIdOf(list.current && focusedElement(list.current)),
    moveTo,
    show,
    ruler: windowed?.ruler,
    listProps: (keys) => ({
      ref: (element) => {
        list.current = element;
      },
      className: 'cw-list',
      onKeyDownCapture: (event) => onKeyDown(event, { ...moves, ...keys }),
      onMouseDownCapture: holdRowsStill,
      onFocus,
      ...windowedProps,
    }),
  };
}
