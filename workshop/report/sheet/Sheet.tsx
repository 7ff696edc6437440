import {
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from 'react';
import { fullName, itemsOf, type Review } from '../../review/model.ts';
import { standingOf } from '../../review/verdicts/outcome.ts';
import { count } from '../../text.ts';
import { openNoteOf } from './Card.tsx';
import { VIEWS, ViewChoice, type View } from './Comparison.tsx';
import { decideOn } from './decisions.ts';
import { applyFilter, filterInAddress, putInAddress, type Filter } from './filter.ts';
import { Filters } from './Filters.tsx';
import { GroupDecision, Story, Stranded, sectionsOf } from './Groups.tsx';
import { Header } from './Header.tsx';
import { SHORTCUTS, shortcutOf, type Shortcut } from './shortcuts.ts';
import { StatusBar } from './StatusBar.tsx';
import { useWalk } from './use-walk.ts';
import type { VerdictStore } from './verdict-store.ts';
import './sheet.css';

export function Sheet({ review, store }: { review: Review; store: VerdictStore }): ReactElement {
  const { verdicts } = useSyncExternalStore(store.subscribe, store.snapshot);
  const items = useMemo(() => itemsOf(review), [review]);
  const present = useMemo(() => new Set(items.map(({ id }) => id)), [items]);
  const [view, setView] = useState<View>('Side by side');
  // The filter sees the verdicts as they were when it was set, so no picture vanishes under the hand.
  const [{ filter, asOf }, setQuery] = useState(() => ({
    filter: filterInAddress(),
    asOf: verdicts,
  }));
  const sections = useMemo(
    () => sectionsOf(applyFilter(items, filter, asOf)),
    [items, filter, asOf],
  );
  const shown = useMemo(() => sections.flatMap(({ stories }) => stories.flat()), [sections]);
  const { current, limit, end, mark, goTo } = useWalk(shown);

  const setFilter = useCallback(
    (next: Filter): void => {
      putInAddress(next);
      setQuery({ filter: next, asOf: store.snapshot().verdicts });
    },
    [store],
  );
  const start = (): void =>
    goTo(shown.find((item) => standingOf(item, store.snapshot().verdicts) === 'open') ?? current);
  const undo = (): void => {
    const id = store.undo();
    goTo(shown.find((item) => item.id === id));
  };

  function run(shortcut: Shortcut, at: number): void {
    const item = shown[at];
    if (!item) return;
    const story = shown.filter(({ storyId }) => storyId === item.storyId);
    const actions: Record<Shortcut, () => void> = {
      J: () => goTo(shown[at + 1]),
      K: () => goTo(shown[at - 1]),
      A() {
        decideOn(store, [item], 'approved', fullName(item));
        goTo(shown[at + 1]);
      },
      'Shift+A'() {
        decideOn(store, story, 'approved', `${item.component}, ${item.story}`);
        goTo(shown.slice(at).find(({ storyId }) => storyId !== item.storyId));
      },
      C() {
        decideOn(store, [item], 'needs-change', fullName(item));
        openNoteOf(item.id);
      },
      N: () => openNoteOf(item.id),
      V() {
        // The slider may have focus, and is about to go.
        goTo(item);
        setView(VIEWS[(VIEWS.indexOf(view) + 1) % VIEWS.length] ?? view);
      },
      U: undo,
    };
    actions[shortcut]();
  }

  /** Letters act only while focus is on a card, so they never get in the way of typing. */
  const onEvent = useEffectEvent((event: Event): void => {
    if (event.type === 'hashchange') return setFilter(filterInAddress());
    const id =
      event.target instanceof Element
        ? event.target.closest<HTMLElement>('[data-item]')?.dataset.item
        : undefined;
    if (id === undefined) return;
    if (!(event instanceof KeyboardEvent)) return mark(id);
    const at = shown.findIndex((item) => item.id === id);
    if (event.target instanceof HTMLTextAreaElement) {
      if (event.key === 'Escape' && !event.isComposing) goTo(shown[at]);
      return;
    }
    // Enter held on a button would set and clear its verdict by turns.
    if (event.repeat && event.key === 'Enter') return event.preventDefault();
    const shortcut = shortcutOf(event);
    if (!shortcut) return;
    event.preventDefault();
    run(shortcut, at);
  });
  useEffect(() => {
    const leaving = new AbortController();
    for (const type of ['keydown', 'focusin', 'hashchange'])
      addEventListener(type, (event) => onEvent(event), { signal: leaving.signal });
    return () => leaving.abort();
  }, []);

  const drawn = new Set(shown.slice(0, limit));
  const isDrawn = ([first]: typeof shown): boolean => first !== undefined && drawn.has(first);
  const isFiltered = Object.values(filter).some(Boolean);
  const putAway = useMemo(
    () =>
      filter.show === ''
        ? applyFilter(items, { ...filter, show: 'all' }, asOf).length - shown.length
        : 0,
    [items, filter, asOf, shown],
  );
  return (
    <>
      <Header review={review} store={store} />
      <StatusBar
        items={items}
        store={store}
        onUndo={undo}
        onSetAside={() => (store.setAside(), start())}
      >
        {shown.some(({ status }) => status === 'changed') && (
          <ViewChoice view={view} onChange={setView} />
        )}
        <button type="button" className="button" data-primary onClick={start}>
          Start reviewing
        </button>
      </StatusBar>
      <main data-one-mode={filter.mode !== '' || undefined}>
        <Filters review={review} filter={filter} onChange={setFilter} />
        <div className="row muted hints">
          {Object.entries({ ...SHORTCUTS, Esc: 'leave the note' }).map(([key, does]) => (
            <span key={key} className="key">
              <kbd>{key}</kbd> {does}
            </span>
          ))}
          <p role="status" aria-label="Shown">
            {isFiltered && `Showing ${shown.length} of ${items.length}`}
          </p>
        </div>
        <Stranded verdicts={verdicts} present={present} />
        {sections
          .filter((section) => isDrawn(section.items))
          .map(({ title, items: own, stories }) => (
            <section key={title}>
              <div className="row heading">
                <h2>{title}</h2>
                <span className="muted">{count(stories.length, 'story', 'stories')}</span>
                {stories.length > 1 && (
                  <GroupDecision items={own} name={title} noun="component" store={store} />
                )}
              </div>
              {stories.filter(isDrawn).map((story) => (
                <Story
                  key={story[0].storyId}
                  items={story}
                  view={view}
                  current={current && story.includes(current) ? current.id : undefined}
                  store={store}
                />
              ))}
            </section>
          ))}
        <div ref={end} className="end">
          {shown.length === 0 && (
            <p>{isFiltered ? 'No picture matches these filters.' : 'Nothing has changed.'}</p>
          )}
          {review.base && (putAway > 0 || filter.show === 'all') && (
            <button
              type="button"
              className="button"
              onClick={() => setFilter({ ...filter, show: filter.show === 'all' ? '' : 'all' })}
            >
              {filter.show === 'all'
                ? 'Hide the unchanged pictures'
                : `Show ${count(putAway, 'unchanged picture')}`}
            </button>
          )}
        </div>
      </main>
    </>
  );
}
