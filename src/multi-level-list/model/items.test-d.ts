import { expectTypeOf, test } from 'vitest';
import type { MultiLevelListProps } from '../types.ts';
import { applyChange } from './change.ts';
import { expandAll } from './edit.ts';
import type { EmptyItem, Item, List } from './items.ts';
import { toItems } from './to-items.ts';

type With<State, Rest = unknown> = { id: string; content: string; state: State } & Rest;

test('a parent needs at least one child', () => {
  expectTypeOf<With<'OPEN', { children: [EmptyItem] }>>().toExtend<Item>();
  expectTypeOf<With<'OPEN', { children: [] }>>().not.toExtend<Item>();
  expectTypeOf<With<'OPEN'>>().not.toExtend<Item>();
  expectTypeOf<With<'CLOSED', { children: EmptyItem[] }>>().not.toExtend<Item>();
});

test('a leaf has no children', () => {
  expectTypeOf<With<'EMPTY'>>().toExtend<Item>();
  expectTypeOf<With<'EMPTY', { children: [EmptyItem] }>>().not.toExtend<Item>();
});

test('a tree needs a name', () => {
  expectTypeOf<{ items: []; 'aria-labelledby': string }>().toExtend<MultiLevelListProps>();
  expectTypeOf<{ items: [] }>().not.toExtend<MultiLevelListProps>();
});

test('typed data is required, and is kept by the helpers', () => {
  expectTypeOf<With<'EMPTY'>>().not.toExtend<Item<number>>();
  expectTypeOf<Item<number>['data']>().toEqualTypeOf<number>();
  const nodes = [{ id: 1, content: 'a', size: 3 }];
  const items = expandAll(toItems(nodes, { keepData: true }));
  const next = applyChange(items, { type: 'open', ids: [] });
  expectTypeOf(next).toEqualTypeOf<List<(typeof nodes)[number]>>();
});
