import { expect, onTestFinished, test, vi } from 'vitest';
import { ANSWER_MS, SHORTEST_ANSWER_MS } from './answer-timer.ts';
import { createChangeQueue } from './change-queue.ts';

/** A queue on a text, to which each action adds a letter. A dash has nothing to change. */
function queueOn(first = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const reports = [];
  const settled = [];
  const queue = createChangeQueue();
  const report = (next) => reports.push(next);
  let owner = { value: '', isParent: true, isAnswering: false, report, ...first };
  const render = (changes) => {
    owner = { ...owner, ...changes };
    queue.setOwner(owner);
    queue.advance();
  };
  const add = (letters) => {
    for (const letter of letters) {
      const isShown = (value) => value.includes(letter);
      const run = (value) => (letter === '-' ? undefined : { next: value + letter, isShown });
      queue.add({ run, onSettled: (value) => settled.push(`${letter}:${value}`) });
      queue.advance();
    }
  };
  /** The parent renders with no change, and then time passes. */
  const ignoreFor = (ms) => {
    render();
    vi.advanceTimersByTime(ms);
  };
  render();
  return { queue, add, render, ignoreFor, reports, settled };
}

test('a change that is shown leaves no timer, and the next has its own time to be answered', () => {
  const { add, render, ignoreFor, reports } = queueOn();
  add('a');
  render({ value: 'a' });
  expect(vi.getTimerCount()).toBe(0);
  add('bc');
  ignoreFor(ANSWER_MS - 1);
  expect(reports).toEqual(['a', 'ab']);
  ignoreFor(1);
  expect(reports).toEqual(['a', 'ab', 'ac']);
});

test('a backlog waits in full once, and its last change has the full time again', () => {
  const { add, ignoreFor, reports, settled } = queueOn();
  add('abcde');
  ignoreFor(ANSWER_MS);
  for (let refusal = 0; refusal < 3; refusal++) ignoreFor(SHORTEST_ANSWER_MS);
  expect(reports).toEqual([...'abcde']);
  ignoreFor(ANSWER_MS - 1);
  expect(settled).toHaveLength(4);
});

test('after a refusal, a parent that is known to be slow still has the time that it takes', () => {
  const { add, render, ignoreFor, reports } = queueOn();
  add('axbc');
  ignoreFor(200);
  render({ value: 'a' });
  ignoreFor(ANSWER_MS);
  ignoreFor(399);
  render({ value: 'ab' });
  expect(reports).toEqual(['a', 'ax', 'ab', 'abc']);
});

test('time in which nothing was asked does not count as slowness', () => {
  const { add, render, ignoreFor, reports } = queueOn();
  ignoreFor(ANSWER_MS);
  add('axyb');
  render({ value: 'a' });
  ignoreFor(ANSWER_MS);
  ignoreFor(SHORTEST_ANSWER_MS);
  expect(reports).toEqual(['a', 'ax', 'ay', 'ab']);
});

test('a change is not refused before the parent has rendered', () => {
  const { add, render, reports } = queueOn();
  add('ab');
  vi.advanceTimersByTime(ANSWER_MS);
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
  queue.add({ run: () => ({ next: 'a', isShown: () => false }), onSettled });
  render();
  render({ value: 'a' });
  expect(onSettled.mock.calls).toEqual([['a']]);
});

test.each([{ isParent: false }, { isAnswering: true }])(
  'with %j, a change is waited for past the time limit',
  (state) => {
    const { add, ignoreFor, reports } = queueOn(state);
    add('ab');
    ignoreFor(ANSWER_MS);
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
