import { startTransition, use, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { SHORT_WAIT_MS, WAIT_MS } from '../../src/core/change-queue.ts';
import { applyChange, MultiLevelList } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { mount } from '../support/page.tsx';
import { press } from '../support/real-input.ts';
import { generated, leaf, pantry } from './data.ts';
import { treeIn } from './driver.ts';
import { allRendered, mountTree } from './mount-tree.tsx';

function slowSelection(own) {
  const advance = stopClock();
  const report = vi.fn();
  const props = { selectionMode: 'multiple', selectedIds: [], onSelectedIdsChange: report };
  const tree = mountTree({ items: pantry, ...props, ...own });
  const answer = (selectedIds = report.mock.lastCall[0]) => {
    tree.update({ selectedIds });
    return allRendered();
  };
  const reports = () => report.mock.calls.map(([ids]) => ids.join());
  return { tree, advance, answer, report, reports };
}

test('a parent that answers late loses no action, and hears of each once', async () => {
  const { tree, advance, answer, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space', 'ArrowDown', 'Space', 'Space');
  // A render with the same selection is no answer.
  await answer([]);
  for (let action = 0; action < 4; action++) {
    advance(WAIT_MS - 1);
    await answer();
  }
  await tree.hasSelected('Fruit', 'Apple');
  expect(reports()).toEqual(['Fruit', 'Fruit,Apple', 'Fruit,Apple,Citrus', 'Fruit,Apple']);
});

test('a refused change is not brought back by the next, which is not lost', async () => {
  const { advance, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  advance(WAIT_MS);
  expect(reports()).toEqual(['Fruit', 'Apple']);
});

test('a parent that alters a change has answered it', async () => {
  const { answer, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  await answer(['Fruit', 'Bread']);
  expect(reports()).toEqual(['Fruit', 'Fruit,Bread,Apple']);
});

test('a long backlog is reported as one change', async () => {
  const { answer, reports } = slowSelection({ items: generated(20) });
  await press('Tab', ...Array(10).fill('Shift+ArrowDown'));
  await answer();
  expect(reports()).toEqual(['1,2', '1,2,3,4,5,6,7,8,9,10,11']);
});

test('nothing is reported once the tree has gone', async () => {
  const { tree, advance, reports } = slowSelection();
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  tree.unmount();
  advance(WAIT_MS);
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
  advance(10 * WAIT_MS);
  data.resolve();
  await vi.waitFor(() => tree.hasSelected('Fruit', 'Apple'));
});

test('four refusals hold a choice that is taken for one wait, and not for four', async () => {
  const { advance, reports } = slowSelection();
  await press('Tab', 'Space', ...Array(4).fill(['ArrowDown', 'Space']).flat());
  for (const ms of [WAIT_MS, ...Array(3).fill(SHORT_WAIT_MS)]) {
    await allRendered();
    advance(ms);
  }
  expect(reports()).toEqual(['Fruit', 'Apple', 'Citrus', 'Açaí', 'Vegetables']);
});

test.each([
  ['the very ids', (ids) => ids],
  ['a copy', (ids) => ids.toReversed()],
])('a parent that gives back %s after two seconds loses no check', async (_, giveBack) => {
  const { tree, advance, answer, report } = slowSelection({ selectionMode: 'checkbox' });
  await tree.click('Apple');
  await tree.click('Bread');
  for (let answered = 0; answered < report.mock.calls.length; answered++) {
    advance(2000);
    await answer(giveBack(report.mock.calls[answered][0]));
  }
  expect(report.mock.calls).toEqual([[['Apple']], [['Bread']], [['Apple', 'Bread']]]);
});

test('a choice of the row that still shows as selected undoes one that shows late', async () => {
  const props = { selectionMode: 'single', selectedIds: ['Bread'] };
  const { tree, advance, answer, reports } = slowSelection(props);
  await tree.click('Apple');
  advance(WAIT_MS);
  await tree.click('Bread');
  await answer();
  expect(reports()).toEqual(['Apple', 'Bread']);
});

test.each([
  ['resolves', 'Fruit,Apple'],
  ['rejects', 'Apple'],
])("a handler's promise is waited for, until it %s", async (outcome, second) => {
  const { advance, answer, report, reports } = slowSelection();
  const saving = Promise.withResolvers();
  report.mockReturnValueOnce(saving.promise);
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  advance(10 * WAIT_MS);
  expect(reports()).toEqual(['Fruit']);
  if (outcome === 'resolves') await answer().then(saving.resolve);
  else saving.reject(new Error('Down.'));
  await allRendered();
  advance(SHORT_WAIT_MS);
  expect(reports()).toEqual(['Fruit', second]);
});

test.each(['onChange', 'onItemsChange'])('the promise of %s is waited for', async (name) => {
  const advance = stopClock();
  const handler = vi.fn(() => Promise.withResolvers().promise);
  const tree = mountTree({ items: pantry, [name]: handler });
  await tree.click('Citrus');
  await tree.click('Vegetables');
  advance(10 * WAIT_MS);
  expect(handler).toHaveBeenCalledOnce();
});

test("a list that is set late loses neither an earlier change nor the parent's own edit", async () => {
  const advance = stopClock();
  const onChange = vi.fn();
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: pantry, onChange, onItemsChange });
  const show = (items) => {
    tree.update({ items });
    return allRendered();
  };
  await tree.click('Citrus');
  await tree.click('Fruit');
  advance(2000);
  await show([...pantry, leaf('Milk')]);
  for (const [items] of onItemsChange.mock.calls) {
    advance(2000);
    await show(items);
  }
  const changes = onChange.mock.calls.map(([change]) => change);
  expect(changes).toEqual([
    { type: 'open', ids: ['Citrus'] },
    { type: 'close', ids: ['Fruit'] },
  ]);
  const wanted = changes.reduce(applyChange, [...pantry, leaf('Milk')]);
  expect(onItemsChange).toHaveBeenLastCalledWith(wanted);
});

test.each([
  ['has answered it, if it keeps a part', ['Milk'], ['Bread', 'Milk,Apple']],
  ['has not answered, if it keeps none', ['Fruit', 'Bread', 'Milk'], ['Bread']],
])('a parent that alters a change which clears a row %s', async (_, altered, reported) => {
  const { tree, answer, reports } = slowSelection({ selectedIds: ['Fruit', 'Bread'] });
  await tree.click('Fruit');
  await tree.click('Apple');
  await answer(altered);
  expect(reports()).toEqual(reported);
});
