import { fireEvent } from '@storybook/test';
import fc from 'fast-check';
import { useEffect, useImperativeHandle, useState } from 'react';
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

// Check boxes, moving, renaming, the filter, disabled rows and loading, all at once, under a parent
// that may be slow and that refuses some changes. In the model each step takes effect at once, and
// only a check changes which leaves are checked.

const START = [
  open('fruit', leaf('apple'), leaf('pear')),
  open('nuts', leaf('pecan')),
  closed('herbs', leaf('mint'), leaf('locked'), unloaded('dried')),
  open('sealed', leaf('salt')),
  unloaded('tins'),
  leaf('stuck'),
  leaf('banned'),
];
const isDisabled = ({ id }) => id === 'locked' || id === 'sealed';
const replyFor = (id) => [leaf(`${id} 1`), leaf(`${id} 2`)];
// The parent refuses to move or rename the one, and to check the other.
const isRefused = ({ id, ids = [id] }) => ids.includes('stuck');
const areRefused = (ids) => ids.includes('banned');

const KINDS =
  'check check move move move return rename filter toggle toggle reply fail answer'.split(' ');
const FILTERS = ['', '', 'a', 'in', 'new'];
const plans = fc.record({
  ids: fc.subarray(['fruit', 'nuts', 'herbs', 'mint', 'locked', 'salt', 'tins', 'stuck']),
  steps: fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(999), fc.nat(999)), {
    minLength: 12,
    maxLength: 20,
  }),
});

/** The list with every load made, and without what is open. */
const outline = (items) =>
  items.map(({ id, content, state, children = [] }) => {
    const below = outline(state === 'UNLOADED' ? replyFor(id) : children);
    return below.length > 0 ? { ...open(id, ...below), content } : { ...leaf(id), content };
  });

/** The ids of the leaves that some ids stand for. */
const leavesUnder = (items, ids, isAboveCovered = false) =>
  items.flatMap((item) => {
    const isCovered = ids.includes(item.id) || (isAboveCovered && !isDisabled(item));
    if (item.children) return leavesUnder(item.children, ids, isCovered);
    return isCovered ? [item.id] : [];
  });

function naiveModel(ids) {
  let items = outline(START);
  let checked = leavesUnder(items, ids);
  const history = [checked];
  const find = (id) => everyItem(items).find((item) => item.id === id);
  return {
    items: () => items,
    checked: () => checked.toSorted(),
    history,
    check(id) {
      if (isDisabled({ id })) return;
      const targets = leavesUnder(items, [id]);
      const others = checked.filter((each) => !targets.includes(each));
      const next = targets.every((each) => checked.includes(each))
        ? others
        : [...others, ...targets];
      if (!areRefused(next)) history.push((checked = next));
    },
    rename(id, content) {
      if (!isRefused({ id })) items = naiveChange(items, { type: 'rename', id, content });
    },
    move(id, targetId, place) {
      if (isRefused({ id }) || everyItem([find(id)]).includes(find(targetId))) return;
      const holder = everyItem(items).find(({ children }) => children?.includes(find(targetId)));
      const parent = place === 'Into' ? find(targetId) : holder;
      if (parent && (isDisabled(parent) || checked.includes(parent.id))) return;
      const rest = (parent ? (parent.children ?? []) : items).filter((item) => item.id !== id);
      const beside = rest.indexOf(find(targetId)) + Number(place === 'After');
      const index = place === 'Into' ? rest.length : beside;
      items = naiveChange(items, { type: 'move', ids: [id], parentId: parent?.id ?? null, index });
    },
  };
}

function Parent({ ref, defaultIds, answer, loadChildren, onShown }) {
  const [items, setItems] = useState(START);
  const [ids, setIds] = useState(defaultIds);
  const [filter, setFilter] = useState('');
  useImperativeHandle(ref, () => ({ items, ids, setFilter }));
  useEffect(() => onShown(items, ids), [onShown, items, ids]);
  return (
    <MultiLevelList
      aria-label="Tree"
      items={items}
      onChange={(change) => {
        if (isRefused(change)) return undefined;
        return answer(() => setItems((now) => applyChange(now, change)));
      }}
      selectionMode="checkbox"
      selectedIds={ids}
      onSelectedIdsChange={(next) => (areRefused(next) ? undefined : answer(() => setIds(next)))}
      isItemDisabled={isDisabled}
      // Checking a child of this row would check it too, and so be refused.
      canMove={({ parentId }) => parentId !== 'banned'}
      canRename
      {...{ filter, loadChildren }}
    />
  );
}

test.each(SPEEDS)(
  'every feature works with the others, under a parent that answers %s',
  async (speed) => {
    stopClock();
    const { container, canvas, update } = mount(null);
    const rows = () => [...container.querySelectorAll('[role=treeitem]')];
    const pressKey = (key, init) => fireEvent.keyDown(document.activeElement, { key, ...init });

    const property = fc.asyncProperty(plans, async ({ ids, steps }) => {
      const { calls, loadChildren } = heldLoads();
      const parent = { current: null };
      const { answer, answerNext, catchUp } = paceOf(speed, parent);
      const granted = [];
      const onShown = (items, now) => void granted.push(leavesUnder(outline(items), now));
      update(null);
      update(<Parent ref={parent} defaultIds={ids} {...{ answer, loadChildren, onShown }} />);
      rows()[0].focus();
      const model = naiveModel(ids);
      const asked = () => Object.keys(calls);
      const settleLoad = (id, isFailure) => {
        if (isFailure) calls[id].reject(new Error('Down.'));
        else calls[id].resolve(replyFor(id));
        Reflect.deleteProperty(calls, id);
      };

      const check = async (row) => {
        const id = row.dataset.row;
        // A check is of the rows that are shown under it, which a move on its way would change.
        const [shown, meant] = [outline(parent.current.items), model.items()];
        if (`${leavesUnder(shown, [id])}` !== `${leavesUnder(meant, [id])}`) await catchUp();
        if (!row.isConnected) return;
        model.check(id);
        row.click();
      };

      let movedRow;
      const moveTo = async (row, target, place) => {
        const id = row.dataset.row;
        row.focus();
        await pressKey('x', { ctrlKey: true });
        if (isDisabled({ id })) return expect(canvas.queryByText('Cancel')).toBeNull();
        await fireEvent.click(target);
        const button = canvas.getByText(place, { selector: 'button' });
        if (button.ariaDisabled) return pressKey('Escape');
        movedRow = row;
        model.move(id, target.dataset.row, place);
        await fireEvent.click(button);
      };
      const move = (row, pick) => {
        const place = ['Into', 'Before', 'Into', 'After'][Math.floor(pick / 250)];
        return moveTo(row, rows()[pick % rows().length], place);
      };
      /** It leaves the row that it went into, which may be a leaf again. */
      const moveLastBack = () => movedRow?.isConnected && moveTo(movedRow, rows()[0], 'Before');

      const rename = async (row, name) => {
        const id = row.dataset.row;
        row.focus();
        await pressKey('F2');
        if (isDisabled({ id })) return expect(row).toHaveFocus();
        await fireEvent.input(document.activeElement, { target: { value: name } });
        model.rename(id, name);
        await pressKey('Enter');
      };

      for (const [number, [kind, first, second]] of steps.entries()) {
        // A longer backlog is one report, which a parent can only take or refuse whole.
        if (number % 4 === 3) await catchUp();
        const one = (choices) => choices[first % choices.length];
        // Moves that a parent has yet to show, and gives no promise for, do not know of each other.
        const isAlone = speed === 'after the wait' && ['move', 'return', 'rename'].includes(kind);
        if (isAlone) await catchUp();
        const row = one(rows());
        if (kind === 'answer') answerNext();
        else if (kind === 'filter') parent.current.setFilter(one(FILTERS));
        else if (kind === 'reply' || kind === 'fail') {
          if (asked().length > 0) settleLoad(one(asked()), kind === 'fail');
        } else if (kind === 'toggle')
          one([...container.querySelectorAll('.cw-tree-toggle')])?.click();
        else if (row && kind === 'move') await move(row, second);
        else if (kind === 'return') await moveLastBack();
        else if (row && kind === 'rename') await rename(row, `new ${number}`);
        else if (row) await check(row);
        if (isAlone) await catchUp();
        await rendered();
        expect(container).toContainElement(document.activeElement);
      }

      for (const id of asked()) settleLoad(id, false);
      parent.current.setFilter('');
      await catchUp();
      const end = parent.current;
      expect(outline(end.items)).toEqual(model.items());
      expect(leavesUnder(outline(end.items), end.ids).sort()).toEqual(model.checked());
      expect(container.querySelector('[data-state=loading]')).toBeNull();
      // Not for one render did the parent hold a check that the user had not made.
      // Until its late answers are joined, it may hold checks from different times.
      const history = speed === 'after the wait' ? [model.history.flat()] : model.history;
      const isMade = (leaves) => history.some((made) => leaves.every((id) => made.includes(id)));
      expect(granted.filter((leaves) => !isMade(leaves))).toEqual([]);
      // Once it has reported any ids, they are the very rows that show as checked.
      if (end.ids === ids) return;
      for (const row of rows()) {
        expect(row.ariaChecked === 'true', row.dataset.row).toBe(end.ids.includes(row.dataset.row));
      }
    });
    await fc.assert(property, { seed, numRuns: 10, endOnFailure: true });
  },
);
