import fc from 'fast-check';
import { useImperativeHandle, useState } from 'react';
import { expect, test } from 'vitest';
import { applyChange, MultiLevelList } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { seed } from '../support/seed.ts';
import { closed, leaf, open, unloaded } from './data.ts';
import { heldLoads } from './mount-tree.tsx';
import { everyItem, naiveChange } from './naive.ts';
import { paceOf, SPEEDS } from './pace.ts';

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
  'close',
  'select',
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

const parents = ['onItemsChange', 'onChange'].flatMap((wiring) =>
  SPEEDS.map((speed) => [wiring, speed]),
);

test.each(parents)('nothing is lost by a parent that takes %s %s', async (wiring, speed) => {
  stopClock();
  const { container, update } = mount(null);
  // React would show only the later of a whole list and an edit that are set in one transition.
  const canEdit = wiring === 'onChange' || speed !== 'in a transition';
  // Nor would the tree ever see a value that a late one replaced within one render.
  const isLateList = wiring === 'onItemsChange' && speed !== 'at once';
  const needsRender = isLateList || speed === 'after the wait';

  const property = fc.asyncProperty(steps, async (plan) => {
    const { calls, loadChildren } = heldLoads();
    const parent = { current: null };
    const { answer, answerNext, catchUp } = paceOf(speed, parent);
    const selected = new Set();
    const closedWhileLoading = new Set();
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
      if (closedWhileLoading.has(id)) model = naiveChange(model, { type: 'close', ids: [id] });
    };
    const closeLoading = (id) => {
      const row = container.querySelector(`[data-row="${id}"][data-state=loading]`);
      if (!row) return;
      row.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }));
      closedWhileLoading.add(id);
    };
    const unanswered = () => Object.keys(calls).filter((id) => !calls[id].isAnswered);

    let hasAnswered = false;
    for (const [number, [kind, pick]] of plan.entries()) {
      // A longer backlog is one report, which a parent can only take or refuse whole.
      if (number % 8 === 7) await catchUp();
      // An edit of a list that has just overwritten another edit is the parent's own loss.
      const isEdit = kind === 'insert' || kind === 'remove';
      if (isEdit && isLateList && hasAnswered) await catchUp();
      hasAnswered = kind === 'answer' || (hasAnswered && !isEdit);
      const one = (choices) => choices[pick % choices.length];
      const row = one([...container.querySelectorAll('[role=treeitem]')]);
      const id = row?.querySelector('.cw-list-text').textContent;
      // `onChange` is told once, of what the row showed then.
      if (kind === 'toggle' && wiring === 'onChange' && speed === 'after the wait') await catchUp();
      const item = everyItem(model).find((each) => each.id === id);
      if (kind === 'tick') await rendered();
      else if (kind === 'answer') answerNext();
      else if (kind === 'reply' && unanswered().length > 0) reply(one(unanswered()));
      else if (kind === 'insert' && canEdit)
        edit({ type: 'insert', items: [leaf(`new ${number}`)], parentId: null, index: 0 });
      else if (kind === 'remove' && canEdit && item) edit({ type: 'remove', ids: [id] });
      else if (kind === 'close') closeLoading(one(unanswered()));
      else if (kind === 'select' && item) {
        row.click();
        if (id !== 'refused' && !selected.delete(id)) selected.add(id);
      } else if (kind === 'toggle' && item && row.ariaExpanded) {
        const isLoaded = ['open', 'closed'].includes(row.dataset.state);
        row.firstElementChild.click();
        closedWhileLoading.delete(id);
        const type = item.state === 'OPEN' ? 'close' : 'open';
        if (isLoaded && id !== 'refused') model = naiveChange(model, { type, ids: [id] });
      }
      if (needsRender && (isEdit || kind === 'answer')) await rendered();
    }

    unanswered().forEach(reply);
    await catchUp();
    expect(parent.current.items).toEqual(model);
    expect(parent.current.ids.toSorted()).toEqual([...selected].sort());
    expect(container.querySelector('[data-state=loading]')).toBeNull();
  });
  await fc.assert(property, { seed, numRuns: 10, endOnFailure: true });
});
