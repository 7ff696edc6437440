export type { ListProblem } from './collection/problem.ts';
export * from './books/index.ts';
export * from './form/index.ts';
export * from './items-list/index.ts';
export * from './mode-toggle/index.ts';
export * from './multi-level-list/index.ts';
export * from './order-form/index.ts';
export * from './recipe-form/index.ts';
