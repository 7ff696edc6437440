import { useEffect, useMemo, useRef, useState } from 'react';
import type { CSSProperties, ReactNode, RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useBrowserLayoutEffect } from '../core/use-browser-layout-effect.ts';
import { useLatest } from '../core/use-latest.ts';
import { rowElement } from './row-element.ts';
import { shiftOfView, type Rows } from './rows.ts';
import { useIsHydrated } from './use-is-hydrated.ts';
import { MAX_SCROLL_HEIGHT, offsetShowing, scrollRatio } from './window.ts';
import type { Geometry, RowsInView } from './window.ts';

/** Pixels, or any CSS length but a percentage. */
export type Height = number | string;

// Stand-ins for the server and the first render, before anything can be measured.
const GUESS = { rowHeight: 36, viewHeight: 720 };

// One row's height is rounded, and the error would add up over a long list, so many are measured.
// The stylesheet has this number too.
const RULER_ROWS = 10_000;

export interface Windowed extends RowsInView {
  /** Undefined in the server's HTML, where a Content Security Policy may forbid styles. */
  style: CSSProperties | undefined;
  /** To be rendered beside the list. */
  ruler: ReactNode;
  onScroll(): void;
  scrollTo(index: number): void;
}

/** Where a list was scrolled to, among the rows and under the query of that time. */
interface Scrolled {
  first: number;
  rows: Rows;
  query: string | undefined;
}

/** Tracks which rows of a scrolling list are in view. CSS places them, so they follow text size. */
export function useWindow(
  list: RefObject<HTMLElement | null>,
  rows: Rows,
  height: Height | undefined,
  query: string | undefined,
): Windowed | undefined {
  const { count } = rows;
  const isWindowed = height !== undefined;
  const guess = typeof height === 'number' ? { ...GUESS, viewHeight: height } : GUESS;
  const measured = useRef(guess);
  const isHydrated = useIsHydrated();
  const ruler = useRef<HTMLDivElement>(null);
  const lastOffset = useRef(0);
  const [scrolled, setScrolled] = useState<Scrolled>();
  const [size, setSize] = useState(Math.floor(guess.viewHeight / guess.rowHeight));
  const geometry = (): Geometry => ({ ...measured.current, count });
  const ratio = (): number => scrollRatio(geometry());

  // The view follows its rows when others come or go above them. New results start at the top.
  const first = useMemo(() => {
    if (!scrolled || scrolled.query !== query) return 0;
    return scrolled.first + shiftOfView(scrolled.rows, scrolled.first, rows);
  }, [scrolled, rows, query]);

  const sync = (): void => {
    if (!list.current || !isWindowed) return;
    const { scrollTop, style } = list.current;
    const { rowHeight, viewHeight } = measured.current;
    const offset = scrollTop * ratio();
    style.setProperty('--cw-window-shift', `${offset - scrollTop}px`);
    lastOffset.current = offset;
    // A browser rounds its scroll position, which may then be just short of a row.
    const top = Math.floor((offset + 0.5) / rowHeight);
    const isSame = scrolled?.first === top && scrolled.rows === rows && scrolled.query === query;
    const now = isSame ? scrolled : { first: top, rows, query };
    setScrolled(offset > 0 ? now : undefined);
    setSize(Math.floor(viewHeight / rowHeight));
  };
  const latestSync = useLatest(sync);

  const scrollToOffset = (offset: number): void => {
    list.current?.scrollTo?.({ top: offset / ratio(), behavior: 'instant' });
    sync();
  };

  const keepView = useLatest((): void => {
    if (!scrolled) return;
    const shift = (first - scrolled.first) * measured.current.rowHeight;
    // In a list taller than a browser allows, a new count changes what a scroll position means.
    const hasMoved = shift !== 0 || ratio() > 1;
    if (scrolled.query !== query) scrollToOffset(0);
    else if (hasMoved) scrollToOffset(lastOffset.current + shift);
    else sync();
  });
  useBrowserLayoutEffect(() => keepView.current(), [keepView, rows, query]);

  // An element that is moved in the page is scrolled to its top, with no event to say so.
  const last = first + Math.max(0, size - 1);
  const watchedId = first > 0 && last < count ? rows.idAt(last) : undefined;
  useEffect(() => {
    const row = watchedId !== undefined && rowElement(list.current, watchedId);
    if (!row || typeof IntersectionObserver === 'undefined') return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.at(-1)?.isIntersecting) latestSync.current();
      },
      { root: list.current },
    );
    observer.observe(row);
    return () => observer.disconnect();
  }, [list, latestSync, watchedId]);

  const hasRows = count > 0;
  useEffect(() => {
    const scroller = list.current;
    const rulerElement = ruler.current;
    // A test DOM such as jsdom has no ResizeObserver, and keeps the guess.
    if (!scroller || !rulerElement || typeof ResizeObserver === 'undefined') return;
    // It reports once on observing, so the first measure forces no layout.
    const observer = new ResizeObserver(() => {
      const rowHeight = rulerElement.offsetHeight / RULER_ROWS;
      // Inside something hidden, everything measures zero.
      if (rowHeight > 0) measured.current = { rowHeight, viewHeight: scroller.clientHeight };
      latestSync.current();
    });
    observer.observe(scroller);
    observer.observe(rulerElement);
    return () => observer.disconnect();
  }, [list, latestSync, isWindowed, hasRows]);

  if (!isWindowed) return undefined;
  const style: CSSProperties & Record<`--${string}`, string> = {
    height,
    '--cw-window-length': `min(${count} * var(--cw-row-height), ${MAX_SCROLL_HEIGHT}px)`,
  };
  return {
    first,
    size,
    style: isHydrated ? style : undefined,
    ruler: (
      <>
        <div className="cw-list-ruler">
          <div ref={ruler} />
        </div>
        {/* An SVG, because its height can be any CSS length without a style attribute. */}
        {!isHydrated && hasRows && (
          <svg className="cw-list-spacer" width="0" height={height} aria-hidden="true" />
        )}
      </>
    ),
    // Drawn in the frame that scrolls, or the rows would be a frame late.
    onScroll: () => flushSync(sync),
    scrollTo: (index) => {
      const scroller = list.current;
      if (!scroller) return;
      const now = scroller.scrollTop * ratio();
      const offset = offsetShowing(index, now, geometry());
      if (offset !== now) scrollToOffset(offset);
    },
  };
}
