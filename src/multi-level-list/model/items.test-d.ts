import { expectTypeOf, test } from 'vitest';
import type { MultiLevelListProps } from '../props.ts';
import type { EmptyItem, Item } from './items.ts';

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
