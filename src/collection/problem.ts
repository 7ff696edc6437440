import { assertNever } from '../core/assert-never.ts';
import { withCommas } from './counted.ts';

export const MAX_ITEMS = 500_000;
export const MAX_LEVELS = 10_000;

/** Why a list cannot be shown. */
export type ListProblem =
  | { kind: 'repeated-id'; id: string }
  | { kind: 'cycle'; id: string }
  | { kind: 'too-deep'; id: string; limit: number }
  | { kind: 'too-many'; limit: number }
  | { kind: 'malformed'; path: string; expected: string };

export function describeProblem(problem: ListProblem): string {
  switch (problem.kind) {
    case 'repeated-id':
      return `The id "${problem.id}" is repeated. Each item needs its own.`;
    case 'cycle':
      return `The item "${problem.id}" contains itself, which makes a cycle.`;
    case 'too-deep':
      return `The item "${problem.id}" is more than ${withCommas(problem.limit)} levels deep.`;
    case 'too-many':
      return `The list has more than ${withCommas(problem.limit)} items.`;
    case 'malformed':
      return `${problem.path} must be ${problem.expected}.`;
    default:
      return assertNever(problem);
  }
}
