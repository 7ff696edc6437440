import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { count } from '../../../lib/text.ts';

const PAGE = 50;

interface PagedListProps<Item> {
  items: Item[];
  /** How many are shown at first. */
  first?: number;
  className?: string;
  keyOf: (item: Item, at: number) => string | number;
  children: (item: Item, at: number) => ReactNode;
}

export function PagedList<Item>({
  items,
  first = PAGE,
  className,
  keyOf,
  children,
}: PagedListProps<Item>): ReactElement {
  const [shown, setShown] = useState(first);
  const list = useRef<HTMLUListElement>(null);
  const left = items.length - shown;
  // The button may go, so focus moves on to the first of what it brought.
  const showMore = (): void => {
    flushSync(() => setShown(shown + PAGE));
    list.current?.children[shown]
      ?.querySelector<HTMLElement>('summary, a, button, [tabindex]')
      ?.focus();
  };
  return (
    <>
      <ul ref={list} className={className}>
        {items.slice(0, shown).map((item, at) => (
          <li key={keyOf(item, at)}>{children(item, at)}</li>
        ))}
      </ul>
      {left > 0 && (
        <button type="button" className="button more" onClick={showMore}>
          Show {left > PAGE ? `${PAGE} of ` : ''}
          {count(left, 'more', 'more')}
        </button>
      )}
    </>
  );
}
