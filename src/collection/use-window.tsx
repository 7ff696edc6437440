import { useEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactNode, RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useLatest } from '../core/use-latest.ts';
import { useIsHydrated } from './use-is-hydrated.ts';
import { MAX_SCROLL_HEIGHT, offsetShowing, scrollRatio } from './window.ts';
import type { Geometry, View } from './window.ts';

/** Pixels, or any CSS length but a percentage. */
export type Height = number | string;

// Stand-ins for the server and the first render, before anything can be measured.
const GUESS = { rowHeight: 36, viewHeight: 720 };

// One row's height is rounded, and the error would add up over a long list, so many are measured.
// The stylesheet has this number too.
const RULER_ROWS = 10_000;

export interface Windowed {
  view: View;
  /** Undefined in the server's HTML, where a Content Security Policy may forbid styles. */
  style: CSSProperties | undefined;
  /** To be rendered beside the list. */
  ruler: ReactNode;
  onScroll(): void;
  scrollTo(index: number): void;
}

/** Tracks which rows of a scrolling list are in view. CSS places them, so they follow text size. */
export function useWindow(
  list: RefObject<HTMLElement | null>,
  count: number,
  height: Height | undefined,
): Windowed | undefined {
  const guess = { ...GUESS, ...(typeof height === 'number' && { viewHeight: height }) };
  const measured = useRef(guess);
  const isHydrated = useIsHydrated();
  const ruler = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const [size, setSize] = useState(Math.floor(guess.viewHeight / guess.rowHeight));
  const geometry = (): Geometry => ({ ...measured.current, count });

  const sync = (): void => {
    if (!list.current) return;
    const { scrollTop, style } = list.current;
    const { rowHeight, viewHeight } = measured.current;
    const offset = scrollTop * scrollRatio(geometry());
    if (offset > scrollTop) style.setProperty('--cw-window-shift', `${offset - scrollTop}px`);
    else style.removeProperty('--cw-window-shift');
    setFirst(Math.floor(offset / rowHeight));
    setSize(Math.floor(viewHeight / rowHeight));
  };
  const latestSync = useLatest(sync);

  const isWindowed = height !== undefined;
  useEffect(() => {
    const [scroller, rulerElement] = [list.current, ruler.current];
    // A test DOM such as jsdom has no ResizeObserver, and keeps the guess.
    if (!scroller || !rulerElement || typeof ResizeObserver === 'undefined') return;
    // It reports once on observing, so a new count is synced too, with no forced layout.
    const observer = new ResizeObserver(() => {
      const rowHeight = rulerElement.offsetHeight / RULER_ROWS;
      // Inside something hidden, everything measures zero.
      if (rowHeight > 0) measured.current = { rowHeight, viewHeight: scroller.clientHeight };
      latestSync.current();
    });
    observer.observe(scroller);
    observer.observe(rulerElement);
    return () => observer.disconnect();
  }, [list, latestSync, isWindowed, count]);

  if (!isWindowed) return undefined;
  const style: CSSProperties & Record<`--${string}`, string> = {
    height,
    '--cw-window-length': `min(${count} * var(--cw-row-height), ${MAX_SCROLL_HEIGHT}px)`,
  };
  return {
    view: { first, size },
    style: isHydrated ? style : undefined,
    ruler: (
      <>
        <div className="cw-list-ruler">
          <div ref={ruler} />
        </div>
        {/* An SVG, because its height can be any CSS length without a style attribute. */}
        {!isHydrated && count > 0 && (
          <svg className="cw-list-spacer" width="0" height={height} aria-hidden="true" />
        )}
      </>
    ),
    // Drawn in the frame that scrolls, or the rows would be a frame late.
    onScroll: () => flushSync(sync),
    scrollTo: (index) => {
      const scroller = list.current;
      if (!scroller) return;
      const ratio = scrollRatio(geometry());
      const now = scroller.scrollTop * ratio;
      const offset = offsetShowing(index, now, geometry());
      if (offset === now) return;
      scroller.scrollTo?.({ top: offset / ratio, behavior: 'instant' });
      sync();
    },
  };
}
