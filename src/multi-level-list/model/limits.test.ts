import { describe, expect, test } from 'vitest';
import { collapseAll, expandAll, revealItem } from './edit.ts';
import { findMatches } from './filter.ts';
import { isEmptyList, isPopulatedList } from './items.ts';
import { toItems } from './to-items.ts';
import { flatten, openChildren } from './tree-rows.ts';
import { findProblem } from './parent-index.ts';

const leaf = (id) => ({ id, content: id, state: 'EMPTY' });
const parent = (id, ...children) => ({ id, content: id, state: 'CLOSED', children });
const siblings = (count) => Array.from({ length: count }, (_, index) => leaf(`${index}`));

function chain(depth, bottom = leaf('bottom')) {
  let item = bottom;
  for (let level = depth - 1; level > 0; level--) item = parent(`${level}`, item);
  return [item];
}

function cycle() {
  const top = parent('top', parent('middle'));
  top.children[0].children.push(leaf('first'), top);
  return [top];
}

test('a chain of 10,000 levels works in every helper', () => {
  const depthShown = (items) => flatten(items, openChildren).count;
  expect(depthShown(toItems(chain(10_000), { open: true }))).toBe(10_000);
  expect(depthShown(revealItem(chain(10_000), 'bottom'))).toBe(10_000);
  expect(depthShown(expandAll(chain(10_000)))).toBe(10_000);
  expect(depthShown(collapseAll(expandAll(chain(10_000))))).toBe(1);
  expect(findMatches(chain(10_000), 'bottom').kept.size).toBe(10_000);
});

test('500,000 items are allowed, and one more is not', () => {
  const items = siblings(500_000);
  expect(findProblem(items)).toBeUndefined();
  expect(() => expandAll([...items, leaf('extra')])).toThrow(
    'The list has more than 500,000 items.',
  );
});

describe.each([toItems, expandAll, collapseAll, revealItem])('%o', (helper) => {
  const shared = leaf('shared');
  test.each([
    ['The id "a" is repeated. Each item needs its own.', [parent('a', leaf('a'))]],
    ['The id "shared" is repeated. Each item needs its own.', [parent('a', shared), shared]],
    ['The item "top" contains itself, which makes a cycle.', cycle()],
    ['The item "bottom" is more than 10,000 levels deep.', chain(10_001)],
  ])('refuses: %s', (message, items) => {
    expect(() => helper(items)).toThrow(
      expect.objectContaining({ name: 'InvalidListError', message }),
    );
  });
});

test('any string is an id', () => {
  expect(findProblem(['', '__proto__', 'constructor', 'a b', '"]'].map(leaf))).toBeUndefined();
});

test.each([
  [null, 'items', 'an array'],
  [[leaf('a'), null], 'items[1].id', 'a string'],
  [[{ id: 'a', state: 'EMPTY' }], 'items[0].content', 'a string'],
  [[parent('a', parent('b'))], 'items[0].children[0].children', 'an array of at least one item'],
  [[{ ...parent('a'), children: 'b' }], 'items[0].children', 'an array of at least one item'],
  [[{ ...leaf('a'), state: 'open' }], 'items[0].state', 'OPEN, CLOSED, EMPTY or UNLOADED'],
])('malformed items are named by path: %j', (items, path, expected) => {
  expect(findProblem(items)).toEqual({ kind: 'malformed', path, expected });
});

test('a list that has passed is not read again', () => {
  let reads = 0;
  const items = [Object.defineProperty(leaf('a'), 'id', { get: () => `${++reads}` })];
  findProblem(items);
  reads = 0;
  findProblem(items);
  expect(reads).toBe(0);
});

test('toItems takes JSON as an API sends it', () => {
  const nodes = [
    { id: 0, content: '0', children: [{ id: 'a', content: 'a', children: null }] },
    { id: 'b', content: 'b', children: [], extra: true },
    { id: 'c', content: 'c', hasChildren: true },
  ];
  expect(toItems(nodes)).toEqual([
    parent('0', leaf('a')),
    leaf('b'),
    { ...leaf('c'), state: 'UNLOADED' },
  ]);
});

test('toItems keeps each node as data only when asked', () => {
  const nodes = [parent('a', leaf('b'))];
  const [kept] = toItems(nodes, { keepData: true });
  expect([kept.data, kept.children[0].data]).toEqual([nodes[0], nodes[0].children[0]]);
  expect(toItems(nodes)[0]).not.toHaveProperty('data');
});

test.each([
  [{ data: [] }, 'nodes must be an array.'],
  [[null], 'nodes[0] must be an object.'],
  [['a'], 'nodes[0] must be an object.'],
  [[leaf('a'), parent('b', { id: NaN })], 'nodes[1].children[0].id must be a string or a number.'],
  [[{ id: 1, content: 1 }], 'nodes[0].content must be a string.'],
  [[{ id: 1, content: '', children: {} }], 'nodes[0].children must be an array or null.'],
  [[leaf('1'), { id: 1, content: '' }], 'The id "1" is repeated.'],
  [chain(12, 0), `nodes[0]${'.children[0]'.repeat(11)} must be`],
  [
    chain(20, 0),
    `nodes${'[0].children'.repeat(6)}(8 more levels)${'.children[0]'.repeat(6)} must be`,
  ],
])('toItems names what is wrong: %#', (nodes, message) => {
  expect(() => toItems(nodes)).toThrow(message);
});

test('the guards tell an empty list from a populated one', () => {
  expect([[], [leaf('a')]].map(isEmptyList)).toEqual([true, false]);
  expect([[], [leaf('a')]].map(isPopulatedList)).toEqual([false, true]);
});
