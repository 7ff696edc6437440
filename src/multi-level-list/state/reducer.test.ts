import { describe, expect, test } from 'vitest';
import { BROWSING } from './activity.ts';
import { initialInteraction, reduce } from './reducer.ts';

const [a, b] = ['a', 'b'].map((id) => ({ id, content: id, state: 'UNLOADED' }));
const after = (...events) => events.reduce(reduce, initialInteraction(''));
const filter = (text) => ({ type: 'filter-changed', filter: text });

const openMenu = { type: 'menu-opened', id: 'a' };
const startRename = { type: 'rename-started', id: 'a' };
const startMove = { type: 'move-started', id: 'a', items: [a, b], by: 'steps' };
const edit = { kind: 'renaming', id: 'a', number: 1 };
const refused = { item: a, name: 'x', refusal: 'No.' };
const refuse = { type: 'rename-refused', edit, refused };
const starts = [openMenu, startRename, startMove];

describe('the activity', () => {
  test.each(starts)('$type replaces any other, and ends when it is no longer valid', (start) => {
    const { kind } = after(start).activity;
    for (const earlier of starts) expect(after(earlier, start).activity.kind).toBe(kind);
    expect(after(start).activity).toMatchObject({ id: 'a' });
    expect(after(start, { type: 'activity-invalidated' }).activity).toBe(BROWSING);
  });

  test.each([
    [openMenu, { type: 'menu-closed' }, BROWSING],
    [startRename, { type: 'rename-ended', edit }, BROWSING],
    [startRename, { type: 'rename-resumed', edit }, edit],
    [startMove, { type: 'move-aimed', drop: { id: 'c', place: 'into' } }, { drop: { id: 'c' } }],
  ])('after %j, %j applies, and leaves any other activity alone', (start, event, activity) => {
    expect(after(start, event).activity).toMatchObject(activity);
    for (const other of starts.filter((each) => each !== start)) {
      const state = after(other);
      expect(reduce(state, event)).toBe(state);
    }
  });

  test('a late answer about a name leaves a later edit alone, even of the same row', () => {
    const state = after(startRename, startRename);
    expect(reduce(state, { type: 'rename-ended', edit })).toBe(state);
    expect(reduce(state, refuse)).toEqual({ ...state, droppedNames: [refused] });
  });

  test.each(starts)('a refused name is told of from $type until the next activity', (start) => {
    expect(after(startRename, refuse).droppedNames).toEqual([]);
    const state = after(startRename, refuse, start, { type: 'activity-invalidated' });
    expect(state.droppedNames).toEqual([refused]);
    expect(reduce(state, start).droppedNames).toEqual([]);
  });

  test('dismissing the refusals leaves a name that is still being checked', () => {
    const state = after(startRename, refuse, startRename, { type: 'refusals-dismissed' });
    expect([state.activity.kind, state.droppedNames]).toEqual(['renaming', []]);
  });

  test('a drop has nothing to say until it is shown, and a cancelled move says so', () => {
    const earlier = { type: 'announced', announcement: { kind: 'renamed', item: a, name: 'x' } };
    expect(after(earlier, startMove).activity.ids).toEqual(new Set(['a', 'b']));
    expect(after(earlier, startMove, { type: 'move-dropped' })).toEqual(after());
    expect(after(earlier, startMove, { type: 'move-cancelled' })).toEqual({
      ...after(),
      announcement: { kind: 'move-cancelled' },
    });
  });
});

describe('loads', () => {
  const request = (...items) => ({ type: 'loads-requested', items });
  const fail = (item) => ({ type: 'load-failed', item });
  const end = (...ids) => ({ type: 'loads-ended', ids });
  const statuses = ({ loads }) => loads.map(({ id, status }) => `${id} ${status}`);

  test('each row has one status, and a failed one can load again', () => {
    expect(statuses(after(request(a, b), request(a), fail(b)))).toEqual(['a loading', 'b failed']);
    expect(statuses(after(request(a, b), fail(b), request(b), end('a')))).toEqual(['b loading']);
  });

  test('what was said of a load goes with it, and nothing else does', () => {
    expect(after(request(a, b), end('b')).announcement).toEqual({ kind: 'loading', item: a });
    expect(after(request(a, b), end('a')).announcement).toBeUndefined();
    expect(after(request(a), fail(a), end('a')).announcement).toBeUndefined();
    const loaded = { kind: 'loaded', item: a, count: 1 };
    const state = after(request(a), { type: 'announced', announcement: loaded }, end('a'));
    expect(state.announcement).toBe(loaded);
  });

  test.each([
    ['under a filter', [filter('a'), request(a)], true],
    ['under a filter of spaces', [filter(' '), request(a)], false],
    ['under a filter and then without', [filter('a'), request(a), filter(''), request(a)], false],
    ['without a filter and then under one', [request(a), filter('a'), request(a)], false],
    ['under a filter after a failure', [request(a), fail(a), filter('a'), request(a)], true],
  ])('whether a row stays closed when it was opened %s', (_, events, staysClosed) => {
    expect(after(...events).loads).toEqual([{ id: 'a', status: 'loading', staysClosed }]);
  });
});

test('a new filter clears the announcement, and a new search what was opened under the last', () => {
  const toggle = (ids, isOpen) => ({ type: 'toggled-under-filter', ids, isOpen });
  const events = [filter('é'), toggle(['a', 'b'], true), toggle(['b'], false), startMove];
  const state = after(...events, { type: 'move-cancelled' }, filter('E '));
  expect(state.announcement).toBeUndefined();
  expect(Object.fromEntries(state.openUnderFilter)).toEqual({ a: true, b: false });
  expect(reduce(state, filter('ex')).openUnderFilter.size).toBe(0);
});

test('requests for focus keep their order, and a follow-up takes the place of its request', () => {
  const [first, second, followUp] = ['a', 'b', 'c'].map((id) => ({ id, action: 'focus' }));
  const state = after(...[first, second].map((request) => ({ type: 'focus-requested', request })));
  const handled = { type: 'focus-handled', request: first };
  expect(reduce(state, handled).pendingFocus).toEqual([second]);
  expect(reduce(state, { ...handled, followUp }).pendingFocus).toEqual([followUp, second]);
});

test('the latest range is the one that Shift goes on with', () => {
  const ranges = ['a', 'b'].map((end) => ({ anchor: 'a', end }));
  const state = after(...ranges.map((range) => ({ type: 'range-selected', range })));
  expect(state.selectionRange).toBe(ranges[1]);
});
