import { startTransition, use, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { ANSWER_MS, SHORTEST_ANSWER_MS } from '../../src/core/answer-timer.ts';
import { MultiLevelList } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { mount } from '../support/page.tsx';
import { press } from '../support/real-input.ts';
import { generated, pantry } from './data.ts';
import { treeIn } from './driver.ts';
import { allRendered, mountTree } from './mount-tree.tsx';

function slowSelection(items = pantry) {
  const advance = stopClock();
  const report = vi.fn();
  const props = { items, selectionMode: 'multiple', selectedIds: [], onSelectedIdsChange: report };
  const tree = mountTree(props);
  const answer = (selectedIds = report.mock.lastCall[0]) => {
    tree.update({ selectedIds });
    return allRendered();
  };
  return { tree, advance, answer, reports: () => report.mock.calls.map(([ids]) => ids.join()) };
}

test('a parent that answers late loses no action, and hears of each once', async () => {
  const { tree, advance, answer, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space', 'ArrowDown', 'Space', 'Space');
  // A render with the same selection is no answer.
  await answer([]);
  for (let action = 0; action < 4; action++) {
    advance(ANSWER_MS - 1);
    await answer();
  }
  await tree.hasSelected('Fruit', 'Apple');
  expect(reports()).toEqual(['Fruit', 'Fruit,Apple', 'Fruit,Apple,Citrus', 'Fruit,Apple']);
});

test('a refused change is not brought back by the next, which is not lost', async () => {
  const { advance, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  advance(ANSWER_MS);
  expect(reports()).toEqual(['Fruit', 'Apple']);
});

test('a parent that alters a change has answered it', async () => {
  const { answer, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  await answer(['Bread']);
  expect(reports()).toEqual(['Fruit', 'Bread,Apple']);
});

test('a long backlog is reported as one change', async () => {
  const { answer, reports } = slowSelection(generated(20));
  await press('Tab', ...Array(10).fill('Shift+ArrowDown'));
  await answer();
  expect(reports()).toEqual(['1,2', '1,2,3,4,5,6,7,8,9,10,11']);
});

test('nothing is reported once the tree has gone', async () => {
  const { tree, advance, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  tree.unmount();
  advance(ANSWER_MS);
  expect(reports()).toEqual(['Fruit']);
});

test('a transition is waited for, however long it takes', async () => {
  const advance = stopClock();
  const data = Promise.withResolvers();
  function Parent() {
    const [ids, setIds] = useState([]);
    if (ids.length > 0) use(data.promise);
    return (
      <MultiLevelList
        aria-label="Tree"
        items={pantry}
        selectionMode="multiple"
        selectedIds={ids}
        onSelectedIdsChange={(next) => startTransition(() => setIds(next))}
      />
    );
  }
  const tree = treeIn(mount(<Parent />).canvas);
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  advance(10 * ANSWER_MS);
  data.resolve();
  await vi.waitFor(() => tree.hasSelected('Fruit', 'Apple'));
});

test('four refusals hold a choice that is taken for one wait, and not for four', async () => {
  const { advance, reports } = slowSelection();
  await press('Tab', 'Space', ...Array(4).fill(['ArrowDown', 'Space']).flat());
  for (const ms of [ANSWER_MS, ...Array(3).fill(SHORTEST_ANSWER_MS)]) {
    await allRendered();
    advance(ms);
  }
  expect(reports()).toEqual(['Fruit', 'Apple', 'Citrus', 'Açaí', 'Vegetables']);
});
