// What a project imports from `component-workshop/workshop`.
export type { Mode, WorkshopConfig } from './contract/config.ts';
export { keyLabels, type KeyContext, type KeyRow, type KeyTable } from './contract/key-table.ts';
export type { WorkshopParameters } from './contract/parameters.ts';
export { viewStates } from './contract/view-states.ts';
export type { EndState, EveryStateHasAStory, StatesShownBy } from './contract/view-states.ts';
