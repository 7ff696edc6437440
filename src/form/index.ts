export { Refusal } from './refusal.ts';
export type { RefusalReasons } from './refusal.ts';
