import { useEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { ReviewItem } from '../model/review.ts';
import { cardId } from './Card.tsx';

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

export function useWalk(items: ReviewItem[]): Walk {
  const [currentId, mark] = useState<string>();
  const [drawn, setDrawn] = useState({ items, limit: BATCH });
  const limit = drawn.items === items ? drawn.limit : BATCH;
  const end = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!end.current || limit >= items.length) return;
    const observer = new IntersectionObserver(
      (entries) =>
        entries.some((each) => each.isIntersecting) && setDrawn({ items, limit: limit + BATCH }),
      { rootMargin: '1500px' },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [items, limit]);

  const goTo: Walk['goTo'] = (item) => {
    if (!item) return;
    flushSync(() => {
      mark(item.id);
      if (items.indexOf(item) >= limit) setDrawn({ items, limit: items.indexOf(item) + BATCH });
    });
    const card = document.getElementById(cardId(item.id));
    card?.focus({ preventScroll: true });
    card?.scrollIntoView({ block: 'nearest' });
  };
  return { current: items.find(({ id }) => id === currentId) ?? items[0], limit, end, mark, goTo };
}
