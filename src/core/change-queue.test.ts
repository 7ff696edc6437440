import { expect, onTestFinished, test, vi } from 'vitest';
import { ANSWER_MS, createChangeQueue } from './change-queue.ts';

/** A queue on a text, to which each action adds a letter. */
async function queueOn(first = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const [reports, settled, turns] = [[], [], []];
  const queue = createChangeQueue((turn) => turns.push(turn));
  const report = (next) => reports.push(next);
  let last = { value: '', turn: 0, isControlled: true, isAnswering: false, report, ...first };
  const render = async (changes) => queue.didRender((last = { ...last, ...changes }));
  const add = (letters, afterRender = false) => {
    for (const letter of letters) {
      const isShown = (value) => value.includes(letter);
      const run = (value) => (letter === '-' ? undefined : { next: value + letter, isShown });
      queue.add({ run, onSettled: (value) => settled.push(`${letter}:${value}`) }, afterRender);
    }
  };
  await render({});
  return { queue, add, render, reports, settled, turns };
}

test('a change that is shown leaves no timer, and the next has its own time to be answered', async () => {
  const { add, render, reports } = await queueOn();
  add('a');
  await render({ value: 'a' });
  expect(vi.getTimerCount()).toBe(0);
  add('bcd');
  vi.advanceTimersByTime(ANSWER_MS);
  await render({});
  expect(reports).toEqual(['a', 'ab', 'ac']);
});

test('a value that looked like the change before it was made is no answer', async () => {
  const { add, render, settled } = await queueOn({ value: 'a' });
  add('a');
  await render({});
  expect(settled).toEqual([]);
});

test('the very value that was proposed is an answer, whatever the action makes of it', async () => {
  const { queue, render } = await queueOn();
  const onSettled = vi.fn();
  queue.add({ run: () => ({ next: 'a', isShown: () => false }), onSettled }, false);
  await render({ value: 'a' });
  expect(onSettled.mock.calls).toEqual([['a']]);
});

test.each([{ isControlled: false }, { isAnswering: true }])(
  'with %j, a change is waited for past the time limit',
  async (state) => {
    const { add, reports } = await queueOn(state);
    add('ab');
    vi.advanceTimersByTime(ANSWER_MS);
    expect(reports).toEqual(['a']);
  },
);

test.each([
  [true, 'bcdefghi', 'ab'],
  [true, 'bcdefghij', 'abcdefghij'],
  [false, 'b-c-', 'abc'],
])(
  'controlled: %s. The backlog %s is first reported as %s',
  async (isControlled, backlog, next) => {
    const { add, render, reports } = await queueOn({ isControlled });
    add(`a${backlog}`);
    await render({ value: 'a' });
    expect(reports).toEqual(['a', next]);
  },
);

test('an action with nothing to change is settled at once, and reports nothing', async () => {
  const { queue, add, reports, settled } = await queueOn({ value: 'a' });
  queue.add({ run: () => undefined }, false);
  add('-');
  expect([reports, settled]).toEqual([[], ['-:a']]);
});

test('an action that waits for a render asks for one, and keeps those behind it waiting', async () => {
  const { add, render, reports, turns } = await queueOn({ isControlled: false });
  add('a', true);
  add('b');
  add('c', true);
  await render({});
  expect([turns, reports]).toEqual([[1, 2], []]);
  await render({ turn: 1 });
  expect(reports).toEqual(['ab']);
});

test('once stopped, it reports nothing and leaves no timer', async () => {
  const { queue, add, reports } = await queueOn();
  add('a');
  queue.stop();
  add('b');
  expect([reports, vi.getTimerCount()]).toEqual([['a'], 0]);
});
