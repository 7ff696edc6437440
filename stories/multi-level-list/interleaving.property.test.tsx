import fc from 'fast-check';
import { startTransition, useImperativeHandle, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { applyChange, MultiLevelList } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { seed } from '../support/seed.ts';
import { closed, leaf, open, unloaded } from './data.ts';
import { allRendered, heldLoads } from './mount-tree.tsx';
import { everyItem, naiveChange } from './naive.ts';

// Users, the parent and replies act in any order, often in one tick. Each acts on its own item,
// so in the model, where nothing is lost, the order makes no difference to the end.

const START = [
  open('a', unloaded('a1'), closed('a2', leaf('a21'))),
  unloaded('b'),
  open('refused', unloaded('c1')),
  unloaded('d'),
];
const KINDS = [
  'toggle',
  'toggle',
  'select',
  'reply',
  'reply',
  'insert',
  'remove',
  'answer',
  'tick',
];
const steps = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(50)), {
  minLength: 15,
  maxLength: 25,
});

const has = (items, id) => everyItem(items).some((item) => item.id === id);
const isPossible = (items, { id, ids = [id] }) => ids.every((each) => has(items, each));
const isRefusedOpen = (items) => !items.some((it) => it.id === 'refused' && it.state === 'CLOSED');

function Parent({ ref, wiring, answer, loadChildren }) {
  const [items, setItems] = useState(START);
  const [ids, setIds] = useState([]);
  useImperativeHandle(ref, () => ({ items, ids, setItems }));
  const onChange = (change) =>
    change.ids?.includes('refused') ||
    answer(() => setItems((now) => (isPossible(now, change) ? applyChange(now, change) : now)));
  const onItemsChange = (next) => isRefusedOpen(next) && answer(() => setItems(next));
  return (
    <MultiLevelList
      aria-label="Tree"
      items={items}
      {...(wiring === 'onChange' ? { onChange } : { onItemsChange })}
      selectionMode="multiple"
      selectedIds={ids}
      onSelectedIdsChange={(next) => next.includes('refused') || answer(() => setIds(next))}
      loadChildren={loadChildren}
    />
  );
}

test.each([
  ['onItemsChange', 'at once'],
  ['onItemsChange', 'in a transition'],
  ['onItemsChange', 'late'],
  ['onChange', 'at once'],
  ['onChange', 'in a transition'],
  ['onChange', 'late'],
])('nothing is lost by a parent that takes %s %s', async (wiring, speed) => {
  stopClock();
  const { container, update } = mount(null);
  // A whole list that is set late overwrites the parent's own edits, whoever made it.
  const canEdit = wiring === 'onChange' || speed === 'at once';

  const property = fc.asyncProperty(steps, async (plan) => {
    const { calls, loadChildren } = heldLoads();
    const parent = { current: null };
    const held = [];
    const selected = new Set();
    const answer = {
      'at once': (work) => work(),
      'in a transition': startTransition,
      late: (work) => held.push(work),
    }[speed];
    update(null);
    update(<Parent ref={parent} {...{ wiring, answer, loadChildren }} />);

    let model = START;
    const edit = (change) => {
      model = naiveChange(model, change);
      parent.current.setItems((now) => naiveChange(now, change));
    };
    const reply = (id) => {
      const children = [closed(`${id}+`, leaf(`${id}++`))];
      calls[id].resolve(children);
      calls[id].isAnswered = true;
      model = naiveChange(model, { type: 'load', id, children });
    };
    const unanswered = () => Object.keys(calls).filter((id) => !calls[id].isAnswered);
    /** Until the parent has answered all that it will, and the tree has stopped waiting. */
    const catchUp = async () => {
      for (let isBusy = true; isBusy;) {
        const before = parent.current;
        await allRendered();
        isBusy = before !== parent.current || vi.getTimerCount() > 0;
        if (held.length > 0) held.shift()();
        else if (before === parent.current) vi.advanceTimersToNextTimer();
      }
    };

    for (const [number, [kind, pick]] of plan.entries()) {
      // A longer backlog is one report, which a parent can only take or refuse whole.
      if (number % 8 === 7) await catchUp();
      const one = (choices) => choices[pick % choices.length];
      const row = one([...container.querySelectorAll('[role=treeitem]')]);
      const id = row?.querySelector('.cw-list-text').textContent;
      const item = everyItem(model).find((each) => each.id === id);
      if (kind === 'tick') await rendered();
      else if (kind === 'answer') held.shift()?.();
      else if (kind === 'reply' && unanswered().length > 0) reply(one(unanswered()));
      else if (kind === 'insert' && canEdit)
        edit({ type: 'insert', items: [leaf(`new ${number}`)], parentId: null, index: 0 });
      else if (kind === 'remove' && canEdit && item) edit({ type: 'remove', ids: [id] });
      else if (kind === 'select' && item) {
        row.click();
        if (id !== 'refused' && !selected.delete(id)) selected.add(id);
      } else if (kind === 'toggle' && item && row.ariaExpanded) {
        const isLoaded = ['open', 'closed'].includes(row.dataset.state);
        row.firstElementChild.click();
        const type = item.state === 'OPEN' ? 'close' : 'open';
        if (isLoaded && id !== 'refused') model = naiveChange(model, { type, ids: [id] });
      }
    }

    unanswered().forEach(reply);
    await catchUp();
    expect(parent.current.items).toEqual(model);
    expect(parent.current.ids.toSorted()).toEqual([...selected].sort());
    expect(container.querySelector('[data-state=loading]')).toBeNull();
  });
  await fc.assert(property, { seed, numRuns: 10, endOnFailure: true });
});
