import { useEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { ReviewItem } from '../model/review.ts';
import { cardId } from './Card.tsx';
import type { Filter } from './filter.ts';

/** Cards are drawn this many at a time, so that a large review opens as quickly as a small one. */
const BATCH = 40;

export interface Walk {
  current: ReviewItem | undefined;
  /** How many of the items are drawn. */
  limit: number;
  /** Goes on the element after the last card. More are drawn as it comes near. */
  end: RefObject<HTMLDivElement | null>;
  mark(id: string): void;
  /** Moves focus to a card, and brings it into view. */
  goTo(item: ReviewItem | undefined): void;
}

export function useWalk(items: ReviewItem[], filter: Filter): Walk {
  const [currentId, mark] = useState<string>();
  const [drawn, setDrawn] = useState({ filter, limit: BATCH });
  const current = items.find(({ id }) => id === currentId) ?? items[0];
  // Keys act on the current card, so it is always drawn.
  const limit = Math.max(
    drawn.filter === filter ? drawn.limit : BATCH,
    current ? items.indexOf(current) + 1 : 0,
  );
  const end = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!end.current || limit >= items.length) return;
    const observer = new IntersectionObserver(
      (entries) =>
        entries.some((each) => each.isIntersecting) && setDrawn({ filter, limit: limit + BATCH }),
      { rootMargin: '1500px' },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [items, filter, limit]);

  const goTo: Walk['goTo'] = (item) => {
    if (!item) return;
    flushSync(() => mark(item.id));
    const card = document.getElementById(cardId(item.id));
    card?.focus({ preventScroll: true });
    card?.scrollIntoView({ block: 'nearest' });
  };
  return { current, limit, end, mark, goTo };
}
