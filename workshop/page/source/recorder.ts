// Keeps what the code that the Vite plugin has instrumented reports.
import {
  RECORDER,
  branchId,
  type Recorder,
  type SourceLine,
  type WrittenElement,
} from '../../contract/source.ts';
import { lookOfElement, textIn } from './looks.ts';
import { isFragment, isReactElement, leavesOf } from './react.ts';

/** What is known of a React element. It is found by its props, which its fiber has too. */
export interface Origin {
  /** There is none for an element that a library made, and a branch only passed on. */
  written?: WrittenElement & SourceLine;
  /** The branches that it is the value of. */
  branches: Set<string>;
  /** The branch whose JSX it is a part of. */
  partOf?: string;
}

const origins = new WeakMap<object, Origin>();
/** For what has no fiber to be found by: a text, and markup that was rendered to a string. */
const branchesByLook = new Map<string, Set<string>>();
/** Their value was nothing, or nothing that can be looked for, so it is enough that they ran. */
const untraceable = new Set<string>();
const thrown = new Map<unknown, SourceLine>();
let expectLine: SourceLine | undefined;
let hasHeard = false;

function originFor(props: object): Origin {
  const origin = origins.get(props) ?? { branches: new Set() };
  origins.set(props, origin);
  return origin;
}

function recordLook(look: string, branch: string): void {
  branchesByLook.set(look, (branchesByLook.get(look) ?? new Set<string>()).add(branch));
}

function recordElement(
  value: unknown,
  written: WrittenElement,
  file: string,
  partOf?: string,
): void {
  if (!isReactElement(value)) return;
  if (!isFragment(value))
    Object.assign(originFor(value.props), { written: { ...written, file }, partOf });
  const look = partOf && lookOfElement(value);
  if (look) recordLook(look, partOf);
  const { children = [] } = written;
  const given = children.length === 1 ? [value.props.children] : value.props.children;
  // A macro, as for translations, may have put something else in their place.
  if (!Array.isArray(given) || given.length !== children.length) return;
  for (const [at, child] of children.entries())
    if (child) recordElement(given[at], child, file, partOf);
}

function recordBranch(value: unknown, branch: string): void {
  const leaves = leavesOf(value);
  if (leaves.length === 0) untraceable.add(branch);
  for (const leaf of leaves) {
    if (isReactElement(leaf)) originFor(leaf.props).branches.add(branch);
    else recordLook(textIn(leaf), branch);
  }
}

export function trackSources(): void {
  const recorder: Recorder = {
    made(value, file, mark) {
      hasHeard = true;
      const branch = mark.branch === undefined ? undefined : branchId(file, mark.branch);
      if (mark.element) recordElement(value, mark.element, file, branch);
      if (branch) recordBranch(value, branch);
    },
    expects(file, line) {
      expectLine = { file, line };
    },
    // The innermost function is the first to report an error.
    threw: (error, file, line) => void (thrown.has(error) || thrown.set(error, { file, line })),
  };
  Object.defineProperty(window, RECORDER, { value: recorder });
}

/** Whether any of the project's JSX has reported. Without the plugin, none does. */
export const hasSources = (): boolean => hasHeard;
export const originOf = (props: unknown): Origin | undefined => origins.get(Object(props));
export const branchesLooking = (look: string): string[] => [...(branchesByLook.get(look) ?? [])];
export const untraceableBranches = (): string[] => [...untraceable];
export const thrownErrors = (): [unknown, SourceLine][] => [...thrown];

/** The line of the `expect` that is being called, if that is in a stories file. */
export function takeExpectLine(): SourceLine | undefined {
  const line = expectLine;
  expectLine = undefined;
  return line;
}
