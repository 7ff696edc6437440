import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChange } from '../../src/index.ts';
import { readChecks, toggleChecks } from '../../src/multi-level-list/model/checks.ts';
import { moveFor } from '../../src/multi-level-list/model/drop.ts';
import { findItem } from '../../src/multi-level-list/model/find.ts';
import { flatten, openChildren } from '../../src/multi-level-list/model/tree-rows.ts';
import { seed } from '../support/seed.ts';
import { chain, closed, leaf, pantry, unloaded } from './data.ts';
import { everyItem, naiveChange, naiveRows, randomTrees } from './naive.ts';

const holds = (...property) => fc.assert(fc.property(...property), { seed, numRuns: 100 });
const idsOf = (items) => everyItem(items).map(({ id }) => id);
const trees = randomTrees.filter((items) => items.length > 0);
const picks = fc.array(fc.nat(99), { minLength: 5, maxLength: 5 });
const TYPES = ['open', 'close', 'load', 'rename', 'move', 'move', 'insert', 'insert', 'remove'];

/** A change that may well be impossible. New ids are few, so they come back after a removal. */
function changeFor(items, type, [a, b, c, d]) {
  const ids = [...idsOf(items), 'unknown'];
  const [one, two] = [a, b].map((pick) => ids[pick % ids.length]);
  const place = { parentId: [null, ...ids][c % (ids.length + 1)], index: d % 3 };
  const added = [closed(`new ${a % 4}`, unloaded(`lazy ${b % 4}`))];
  if (type === 'load')
    return { type, id: `lazy ${a % 4}`, children: [leaf(`new ${c % 6}`)].slice(d % 2) };
  if (type === 'rename') return { type, id: one, content: 'renamed' };
  if (type === 'insert') return { type, items: added, ...place };
  return { type, ids: [one, two], ...(type === 'move' && place) };
}

function isPossible(items, change) {
  const { type, id, ids = id ? [id] : [], parentId = null, index = 0 } = change;
  const find = (wanted) => everyItem(items).find((item) => item.id === wanted);
  if (!ids.every(find) || idsOf(change.items ?? change.children ?? []).some(find)) return false;
  if (type === 'load') return find(id).state === 'UNLOADED';
  if (parentId !== null && (!find(parentId) || find(parentId).state === 'UNLOADED')) return false;
  const siblings = parentId === null ? items : (find(parentId).children ?? []);
  const staying = siblings.filter((item) => !ids.includes(item.id));
  return !idsOf(ids.map(find)).includes(parentId) && index <= staying.length;
}

test('changes do what the naive model does, to any earlier list too, or throw if impossible', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...TYPES), picks), {
    minLength: 12,
    maxLength: 20,
  });
  holds(trees, steps, (start, plan) => {
    const lists = [start];
    for (const [type, numbers] of plan) {
      const items = lists.at(numbers[4] < 70 ? -1 : numbers[4] % lists.length);
      // Reading a row teaches the list's index, as drawing it does.
      if (items.length > 0) flatten(items, openChildren).rowAt(0);
      const change = changeFor(items, type, numbers);
      if (!isPossible(items, change)) {
        expect(() => applyChange(items, change)).toThrow(/is impossible|is repeated/);
        continue;
      }
      const before = JSON.stringify(items);
      const next = applyChange(items, change);
      expect(next).toStrictEqual(naiveChange(items, change));
      expect(JSON.stringify(items)).toBe(before);
      lists.push(next);

      // A move that ends where it began may copy the lists on its way.
      const earlier = new Map(everyItem(items).map((item) => [JSON.stringify(item), item]));
      const isCopy = (item) => (earlier.get(JSON.stringify(item)) ?? item) !== item;
      if (type !== 'move') expect(everyItem(next).filter(isCopy)).toEqual([]);
    }
    for (const items of lists) {
      const shown = naiveRows(items, ({ state }) => state === 'OPEN').map(({ item }) => item.id);
      const all = [...new Set(lists.flatMap(idsOf))];
      const rows = flatten(items, openChildren);
      expect(all.map(rows.indexOf)).toEqual(all.map((id) => shown.indexOf(id)));
    }
  });
});

test('a drop puts the rows where it says, and is offered only if that changes the list', () => {
  holds(trees, picks, fc.constantFrom('before', 'into', 'after'), (items, numbers, place) => {
    const [one, two, id] = numbers.map((pick) => idsOf(items)[pick % idsOf(items).length]);
    const move = moveFor(items, new Set([one, two]), { id, place });
    if (!move) return;
    const next = applyChange(items, { type: 'move', ...move });
    expect(next).not.toEqual(items);
    const { item, siblings, position } = findItem(next, id);
    const beside = {
      before: siblings.slice(0, position).slice(-move.ids.length),
      into: item.children?.slice(-move.ids.length),
      after: siblings.slice(position + 1, position + 1 + move.ids.length),
    };
    expect(beside[place]).toEqual(move.items);
  });
});

test('check boxes do what a model that knows only leaves does', () => {
  const some = fc.array(fc.nat(99), { maxLength: 4 });
  holds(trees, some, some, picks, (items, givenPicks, disabledPicks, clicks) => {
    const all = everyItem(items);
    const pick = (number) => all[number % all.length];
    const isDisabled = (item) => disabledPicks.map(pick).includes(item);
    const leaves = (item) => everyItem([item]).filter(({ children }) => !children);
    const reach = (item) =>
      item.children?.filter((child) => !isDisabled(child)).flatMap(reach) ?? [item];
    const checked = new Set(givenPicks.map(pick).flatMap(reach));
    const checkOf = (item) => {
      const count = leaves(item).filter((each) => checked.has(each)).length;
      return count === leaves(item).length || (count > 0 && 'mixed');
    };
    const trailOf = ({ id }) => all.filter((each) => `${id}/`.startsWith(`${each.id}/`));

    let ids = givenPicks.map((number) => pick(number).id);
    for (const item of clicks.map(pick).filter((each) => !isDisabled(each))) {
      const read = readChecks(new Set(ids), isDisabled);
      expect(all.map((each) => read(trailOf(each)))).toEqual(all.map(checkOf));
      const isClearing = reach(item).every((each) => checked.has(each));
      for (const each of reach(item)) checked[isClearing ? 'delete' : 'add'](each);
      ids = toggleChecks(items, new Set(ids), isDisabled, new Set([item.id]));
      expect(ids).toEqual(idsOf(items).filter((_, index) => checkOf(all[index]) === true));
    }
  });
});

const into = (parentId, index = 0) => ({ parentId, index });

test.each([
  [{ type: 'remove', ids: ['Apple', 'Milk'] }, 'There is no item with the id "Milk".'],
  [{ type: 'move', ids: ['Fruit'], ...into('Lime') }, 'The item "Lime" would be inside itself.'],
  [{ type: 'move', ids: ['Bread'], ...into('Later') }, 'The children of "Later" are not loaded.'],
  [{ type: 'move', ids: ['Apple'], ...into('Fruit', 3) }, 'The index 3 is not from 0 to 2.'],
  [{ type: 'insert', items: [leaf('Milk')], ...into(null, -1) }, 'The index -1 is not'],
  [{ type: 'insert', items: [leaf('Milk')], ...into(null, 0.5) }, 'The index 0.5 is not'],
  [{ type: 'insert', items: [{}], ...into(null) }, 'items[0].id must be a string.'],
  [{ type: 'insert', items: chain(10_000), ...into('Bread') }, '"Level 10000" is more than'],
  [{ type: 'load', id: 'Later', children: chain(10_000) }, '"Level 10000" is more than'],
  [{ type: 'load', id: 'Bread', children: [] }, 'The item "Bread" is loaded already.'],
  [{ type: 'rename', id: 'Bread', content: 1 }, 'The content must be a string.'],
  [{ type: 'sort' }, 'Unhandled case: {"type":"sort"}'],
])('an impossible change names its cause: %#', (change, message) => {
  expect(() => applyChange([...pantry, unloaded('Later')], change)).toThrow(message);
});

test('the limit on items counts those that changes have added and removed', () => {
  const insert = (items, id) =>
    applyChange(items, { type: 'insert', items: [leaf(id)], ...into(null) });
  const full = Array.from({ length: 500_000 }, (_, index) => leaf(`${index}`));
  const refilled = insert(applyChange(full, { type: 'remove', ids: ['7'] }), 'a');
  expect(() => insert(refilled, 'b')).toThrow('more than 500,000 items');
});
