import { expect, onTestFinished, test, vi } from 'vitest';
import { createChangeQueue, SHORT_WAIT_MS, WAIT_MS } from './change-queue.ts';

const textOf = (letters) => letters.join('');

/** A queue on some letters, to which each action adds one. A dash has nothing to change. */
function queueOn({ value = '', ...first } = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const reports = [];
  const values = [];
  const settled = [];
  const queue = createChangeQueue((one, other) => textOf(one) === textOf(other));
  const report = (next) => {
    reports.push(textOf(next));
    values.push(next);
  };
  let owner = { value: [...value], isParent: true, isAnswering: false, report, ...first };
  /** A value that is given as text is a copy. */
  const render = ({ value = owner.value } = {}) => {
    owner = { ...owner, value: typeof value === 'string' ? [...value] : value };
    queue.setOwner(owner);
    queue.advance();
  };
  const add = (letters) => {
    for (const letter of letters) {
      const isShown = (now) => now.includes(letter);
      const redo = (now) => (letter === '-' ? now : [...now, letter]);
      const run = (now) => (letter === '-' ? undefined : { next: redo(now), isShown });
      queue.add({ run, redo, onSettled: (now) => settled.push(`${letter}:${textOf(now)}`) });
      queue.advance();
    }
  };
  /** The parent renders with no change, and then time passes. */
  const ignoreFor = (ms) => {
    render();
    vi.advanceTimersByTime(ms);
  };
  /** Each letter is reported, and its wait ends with no answer. */
  const ignore = (letters) => {
    for (const letter of letters) {
      add(letter);
      ignoreFor(WAIT_MS);
    }
  };
  render();
  return { queue, add, render, ignoreFor, ignore, reports, values, settled };
}

test('a change that is shown leaves no timer, and the next has its own time to be answered', () => {
  const { add, render, ignoreFor, reports } = queueOn();
  add('a');
  render({ value: 'a' });
  expect(vi.getTimerCount()).toBe(0);
  add('bc');
  ignoreFor(WAIT_MS - 1);
  expect(reports).toEqual(['a', 'ab']);
  ignoreFor(1);
  expect(reports).toEqual(['a', 'ab', 'ac']);
});

test('a backlog waits in full once, and its last change has the full time again', () => {
  const { add, ignoreFor, reports, settled } = queueOn();
  add('abcde');
  ignoreFor(WAIT_MS);
  for (let refusal = 0; refusal < 3; refusal++) ignoreFor(SHORT_WAIT_MS);
  expect(reports).toEqual([...'abcde']);
  ignoreFor(WAIT_MS - 1);
  expect(settled).toHaveLength(4);
});

test('a wait does not end before the parent has rendered', () => {
  const { add, render, reports } = queueOn();
  add('ab');
  vi.advanceTimersByTime(WAIT_MS);
  render({ value: 'a' });
  expect(reports).toEqual(['a', 'ab']);
});

test('a value that looked like the change before it was made is no answer', () => {
  const { add, render, settled } = queueOn({ value: 'a' });
  add('a');
  render();
  expect(settled).toEqual([]);
});

test('the very value that was proposed is an answer, whatever the action makes of it', () => {
  const { queue, render } = queueOn();
  const onSettled = vi.fn();
  queue.add({ run: () => ({ next: ['a'], isShown: () => false }), onSettled });
  render();
  render({ value: 'a' });
  expect(onSettled.mock.calls).toEqual([[['a'], true]]);
});

test.each([{ isParent: false }, { isAnswering: true }])(
  'with %j, a change is waited for past the time limit',
  (state) => {
    const { add, ignoreFor, reports } = queueOn(state);
    add('ab');
    ignoreFor(WAIT_MS);
    expect(reports).toEqual(['a']);
  },
);

test.each([
  [true, 'bcdefghi', 'ab'],
  [true, 'bcdefghij', 'abcdefghij'],
  [false, 'b-c-', 'abc'],
])('controlled: %s. The backlog %s is first reported as %s', (isParent, backlog, next) => {
  const { add, render, reports } = queueOn({ isParent });
  add(`a${backlog}`);
  render({ value: 'a' });
  expect(reports).toEqual(['a', next]);
});

test('an action with nothing to change is settled at once, and reports nothing', () => {
  const { queue, add, reports, settled } = queueOn({ value: 'a' });
  queue.add({});
  add('-');
  expect([reports, settled]).toEqual([[], ['-:a']]);
});

test('with no owner, it reports nothing and leaves no timer', () => {
  const { queue, add, reports } = queueOn();
  add('a');
  queue.setOwner(undefined);
  add('b');
  expect([reports, vi.getTimerCount()]).toEqual([['a'], 0]);
});

test('late answers are joined, and the repair is reported once and is then built on', () => {
  const { add, render, ignore, ignoreFor, reports, settled } = queueOn();
  ignore('abc');
  for (const value of ['a', 'b', 'c', 'ab', 'abc']) {
    render({ value });
    ignoreFor(WAIT_MS);
  }
  add('d');
  expect(reports).toEqual(['a', 'b', 'c', 'ab', 'abc', 'abcd']);
  expect(settled).toEqual(['a:', 'b:', 'c:', 'a:a', 'b:b', 'c:c']);
});

test('a change that is never shown is in no repair', () => {
  const { render, ignore, reports } = queueOn();
  ignore('axb');
  render({ value: 'a' });
  render({ value: 'b' });
  expect(reports).toEqual(['a', 'x', 'b', 'ab']);
});

test('a repair that is refused does not come back', () => {
  const { add, render, ignore, ignoreFor, reports } = queueOn();
  ignore('ab');
  render({ value: 'a' });
  render({ value: 'b' });
  ignoreFor(WAIT_MS);
  add('c');
  render({ value: 'bc' });
  expect(reports).toEqual(['a', 'b', 'ab', 'bc']);
});

test('an answer that another has overtaken counts, and counts once', () => {
  const { render, ignore, reports, values } = queueOn();
  ignore('ab');
  for (const answered of [1, 0, 2, 0]) render({ value: values[answered] });
  expect(reports).toEqual(['a', 'b', 'ba']);
});

test.each([
  ['a later answer', 'b'],
  ['another edit', 'z'],
])("after %s, the parent's own edit does not pass for a refused change", (_, value) => {
  const { render, ignore, reports } = queueOn();
  ignore('xb');
  render({ value });
  render({ value: 'x' });
  expect(reports).toEqual(['x', 'b']);
});

test('a parent that makes its value anew in each render has not answered, nor edited', () => {
  const { render, ignore, reports } = queueOn();
  ignore('ab');
  for (const value of ['', 'a', 'a', 'b', 'b']) render({ value });
  expect(reports).toEqual(['a', 'b', 'ab']);
});

test('a copy answers the later of two reports that are the same', () => {
  const { add, render, ignore, settled } = queueOn();
  ignore('a');
  add('a');
  render({ value: 'a' });
  expect([settled, vi.getTimerCount()]).toEqual([['a:', 'a:a'], 0]);
});

test('a change that the parent has answered in its own way is not made again', () => {
  const { add, render, reports, values } = queueOn();
  add('a');
  render({ value: 'az' });
  render({ value: values[0] });
  expect(reports).toEqual(['a']);
});
