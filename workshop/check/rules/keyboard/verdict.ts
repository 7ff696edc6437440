// What a trial or a law concludes from steps. They only ask and judge: the audit does the rest.
import type { LocatedElement } from '../../../page/overflow.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { Explorer } from '../../explorer/explorer.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { OpenPopup } from '../../explorer/popups.ts';
import { keyOf, type Position, type Step } from '../../explorer/step.ts';
import type { Rule } from '../../model/rule.ts';

/** One state of a story, as its trials see it. */
export interface Scope {
  explorer: Explorer;
  start: Position;
  open?: OpenPopup;
}

export interface Fault {
  result: 'failed' | 'doubtful';
  rule: Rule;
  element: LocatedElement;
  /** Its path shows the fault. */
  at: Position;
  message: string;
  /** The key that is at fault, where the rule has several. */
  key?: string;
  /** Where the fault is that nothing happened, what should have, as in "Space should toggle it". */
  expected?: string;
  /** The other steps that it rests on, such as the click that works. */
  evidence?: Position[];
}

interface Untestable {
  result: 'untestable';
  reason: string;
  /** With none, it may hide a fault of any rule. */
  rule?: Rule;
  target?: string;
  isSample?: true;
}

export type Verdict = { result: 'passed' } | Fault | Untestable;

/** A trial that yields nothing had nothing to look at. */
export type Verdicts<Result = void> = AsyncGenerator<Verdict, Result>;

/** Judges every step, whichever trial asked for it and whatever the element's role. */
export type Law = (step: Step, open?: OpenPopup) => Fault | undefined;

/** A trial for each kind of element that it fits. */
export interface Pattern {
  fits(element: PageElement, page: PageSnapshot): boolean;
  check(scope: Scope, element: PageElement): Verdicts<unknown>;
}

export const PASSED: Verdict = { result: 'passed' };

type Details = Pick<Fault, 'key' | 'expected' | 'evidence'> & { isSure?: boolean };

export function fault(
  rule: Rule,
  element: LocatedElement,
  at: Position,
  message: string,
  { isSure = true, ...details }: Details = {},
): Fault {
  return { result: isSure ? 'failed' : 'doubtful', rule, element, at, message, ...details };
}

/** The last key did not do what it should. `should` ends the sentence "It should…". */
export function unmet(
  rule: Rule,
  element: LocatedElement,
  at: Step,
  should: string,
  isRequired = true,
): Fault {
  const key = keyOf(at);
  const expected = `${key} should ${should}`;
  const message = isRequired
    ? `${expected}, and does not. Handle that key.`
    : `${key} does not ${should}. That key is optional, but many will try it.`;
  return fault(rule, element, at, message, { key, expected, isSure: isRequired });
}

export function untestable(reason: string, rule?: Rule, element?: LocatedElement): Untestable {
  return { result: 'untestable', reason, rule, target: element?.target };
}

/** For a part that every run leaves out. */
export const sampled = (reason: string, rule?: Rule, element?: LocatedElement): Verdict => ({
  ...untestable(reason, rule, element),
  isSample: true,
});

export const unfocused = (rule: Rule, element: LocatedElement): Verdict =>
  untestable('It did not take focus, so its keys were not pressed.', rule, element);

export function fixedValue(rule: Rule, element: LocatedElement, expected: string): Verdict {
  const reason = `${expected}. That was not seen, but the story may hold it at a fixed value. Give the story a state that its handlers change.`;
  return untestable(reason, rule, element);
}
