import {
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from 'react';
import { putInAddress } from '../../run/output/address.ts';
import { groupBy } from '../../lib/group-by.ts';
import { fullName, itemsOf, type Review, type ReviewItem } from '../model/review.ts';
import { reviewStatusOf } from '../verdicts/outcome.ts';
import { count } from '../../lib/text.ts';
import { cardOf, openNoteOf } from './Card.tsx';
import { VIEWS, ViewChoice, type ComparisonView } from './Comparison.tsx';
import { approve, requestChange } from './decisions.ts';
import { filterInAddress, growingList, isShown, matchingItems, type Filter } from './filter.ts';
import { Filters } from './Filters.tsx';
import { GroupDecision } from './GroupDecision.tsx';
import { Story, sectionsOf } from './Groups.tsx';
import { Header } from './Header.tsx';
import { Orphans } from './Orphans.tsx';
import { SHORTCUTS, type Shortcut } from './shortcuts.ts';
import { StatusBar } from './StatusBar.tsx';
import { useKeys } from './use-keys.ts';
import { useWalk } from './use-walk.ts';
import type { VerdictStore } from './verdict-store.ts';
import './sheet.css';

export function Sheet({ review, store }: { review: Review; store: VerdictStore }): ReactElement {
  const main = useRef<HTMLElement>(null);
  const items = useMemo(() => itemsOf(review), [review]);
  const present = useMemo(() => new Set(items.map(({ id }) => id)), [items]);
  const [view, setView] = useState<ComparisonView>('Side by side');
  const [filter, setFilter] = useState(() => filterInAddress(review));
  const matching = useMemo(() => matchingItems(items, filter), [items, filter]);
  const list = useMemo(() => growingList(matching, filter.show), [matching, filter]);
  const listed = useSyncExternalStore(store.subscribe, () => list(store.snapshot().verdicts));
  const sections = useMemo(() => sectionsOf(listed), [listed]);
  const shown = useMemo(() => sections.flatMap(({ stories }) => stories.flat()), [sections]);
  const { current, limit, end, mark, goTo } = useWalk(shown, filter);

  const changeFilter = useCallback((next: Filter): void => {
    putInAddress(next);
    setFilter(next);
  }, []);
  const start = (): void =>
    goTo(
      shown.find((item) => reviewStatusOf(item, store.snapshot().verdicts) === 'open') ?? current,
    );
  const undo = (): void => {
    const step = store.undo();
    if (step?.kind === 'decision') goTo(shown.find(({ id }) => id === step.changes[0]?.id));
  };
  const openNote = (item: ReviewItem): void => {
    goTo(item);
    openNoteOf(item.id);
  };

  function run(shortcut: Shortcut): void {
    const item = current;
    if (!item) return shortcut === 'U' ? undo() : undefined;
    const at = shown.indexOf(item);
    const story = shown.filter(({ storyId }) => storyId === item.storyId);
    const actions: Record<Shortcut, () => void> = {
      J: () => goTo(shown[at + 1] ?? item),
      K: () => goTo(shown[at - 1] ?? item),
      A() {
        approve(store, [item], fullName(item));
        goTo(shown[at + 1] ?? item);
      },
      'Shift+A'() {
        approve(store, story, `${item.component}, ${item.story}`);
        goTo(shown.slice(at).find(({ storyId }) => storyId !== item.storyId) ?? item);
      },
      C() {
        requestChange(store, item);
        openNote(item);
      },
      N: () => openNote(item),
      V() {
        // The slider may have focus, and is about to go.
        goTo(item);
        setView(VIEWS[(VIEWS.indexOf(view) + 1) % VIEWS.length] ?? view);
      },
      U: undo,
    };
    actions[shortcut]();
  }

  useKeys({ onShortcut: run, onLeaveNote: () => goTo(current) });

  const onAddressChange = useEffectEvent(() => setFilter(filterInAddress(review)));
  const onFocus = useEffectEvent(({ target }: FocusEvent): void => {
    const id = target instanceof Element ? cardOf(target) : undefined;
    if (id !== undefined) mark(id);
  });
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    addEventListener('hashchange', () => onAddressChange(), { signal });
    addEventListener('focusin', (event) => onFocus(event), { signal });
    return () => leaving.abort();
  }, []);

  // A button for many pictures has to say so when a filter keeps some of them from it.
  const hidden = useMemo(() => {
    const onShow = new Set(shown);
    const { verdicts } = store.snapshot();
    const left = items.filter(
      (item) => !onShow.has(item) && item.status !== 'failed' && isShown(item, '', verdicts),
    );
    return {
      byComponent: groupBy(left, ({ component }) => component),
      byStory: groupBy(left, ({ storyId }) => storyId),
    };
  }, [items, store, shown]);

  const drawn = new Set(shown.slice(0, limit));
  const isDrawn = ([first]: typeof shown): boolean => first !== undefined && drawn.has(first);
  const isFiltered = Object.values(filter).some(Boolean);
  const putAway = filter.show === '' ? matching.length - shown.length : 0;
  return (
    <>
      <Header review={review} store={store} />
      <StatusBar
        items={items}
        store={store}
        onUndo={undo}
        onSetAside={() => {
          store.setAside();
          start();
        }}
      >
        {shown.some((item) => 'before' in item) && <ViewChoice view={view} onChange={setView} />}
        <button type="button" className="button" data-primary onClick={start}>
          Start reviewing
        </button>
      </StatusBar>
      <main ref={main} tabIndex={-1} data-one-mode={filter.mode !== '' || undefined}>
        <Filters review={review} filter={filter} onChange={changeFilter} />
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
        <Orphans
          present={present}
          store={store}
          onDismiss={() => main.current?.focus({ preventScroll: true })}
        />
        {sections
          .filter((section) => isDrawn(section.items))
          .map(({ title, items: own, stories }) => (
            <section key={title}>
              <div className="row heading">
                <h2>{title}</h2>
                <span className="muted">{count(stories.length, 'story', 'stories')}</span>
                {stories.length > 1 && (
                  <GroupDecision
                    items={own}
                    hidden={hidden.byComponent.get(title)?.length ?? 0}
                    name={title}
                    noun="component"
                    store={store}
                  />
                )}
              </div>
              {stories.filter(isDrawn).map((story) => (
                <Story
                  key={story[0].storyId}
                  items={story}
                  hidden={hidden.byStory.get(story[0].storyId)?.length ?? 0}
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
              onClick={() => changeFilter({ ...filter, show: filter.show === 'all' ? '' : 'all' })}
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
