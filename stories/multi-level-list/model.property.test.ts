import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collapseAll, expandAll, revealItem, toItems } from '../../src/index.ts';
import { findMatches } from '../../src/multi-level-list/model/filter.ts';
import { flatten, openChildren } from '../../src/multi-level-list/model/tree-rows.ts';
import { seed } from '../support/seed.ts';
import { everyItem, naiveRows, openIds, parentId, randomTrees } from './naive.ts';

const holds = (...property) => fc.assert(fc.property(...property), { seed, numRuns: 150 });
const isOpen = (item) => item.state === 'OPEN';

/** Whatever is equal before and after must be the very same object. */
function expectSharing(before, after) {
  const pairs = [
    [before, after],
    ...everyItem(before).map((item, index) => [item, everyItem(after)[index]]),
  ];
  for (const [a, b] of pairs) expect(a === b).toBe(JSON.stringify(a) === JSON.stringify(b));
}

test('the rows are those of the naive model, in whatever order they are read', () => {
  holds(randomTrees, fc.array(fc.nat()), (items, jumps) => {
    const rows = flatten(items, openChildren);
    const expected = naiveRows(items, isOpen);
    expect(rows.count).toBe(expected.length);
    const order = [...expected.keys(), ...jumps].map((index) => index % expected.length);
    order
      .filter((index) => index >= 0)
      .forEach((index) => {
        const row = expected[index];
        expect(rows.rowAt(index)).toEqual({ ...row, isOpen: isOpen(row.item) });
        expect(rows.parentAt(index)).toBe(
          expected.findIndex(({ item }) => item.id === parentId(row.item.id)),
        );
      });
  });
});

test('expandAll and collapseAll set every parent, and share the rest', () => {
  holds(randomTrees, (items) => {
    expect(expandAll(items)).toEqual(toItems(items, { open: true }));
    expect(collapseAll(items)).toEqual(toItems(items));
    expect(openIds(expandAll(items))).toEqual(
      everyItem(items).flatMap(({ id, children }) => (children ? [id] : [])),
    );
    expect(openIds(collapseAll(items))).toEqual([]);
    expectSharing(items, expandAll(items));
    expectSharing(items, collapseAll(items));
  });
});

test('revealItem opens the ancestors and nothing else', () => {
  holds(randomTrees, fc.nat(), (items, pick) => {
    const ids = [...everyItem(items).map(({ id }) => id), 'unknown'];
    const target = ids[pick % ids.length];
    const next = revealItem(items, target);
    const before = openIds(items);
    expect(openIds(next)).toEqual(
      ids.filter((id) => before.includes(id) || target.startsWith(`${id}/`)),
    );
    expectSharing(items, next);
  });
});

test('a filter keeps the matches and their ancestors', () => {
  holds(randomTrees, fc.constantFrom('a', 'at', 'bee', 'z'), (items, query) => {
    const isMatch = (item) => item.content.includes(query);
    const { count, kept } = findMatches(items, query);
    const shown = (list) =>
      (kept.get(list) ?? []).flatMap((item) => [item, ...shown(item.children)]);
    expect(count).toBe(everyItem(items).filter(isMatch).length);
    expect(shown(items)).toEqual(
      everyItem(items).filter((item) => everyItem([item]).some(isMatch)),
    );
  });
});
