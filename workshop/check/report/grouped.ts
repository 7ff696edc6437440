// One story's findings, in the order and the words that every report uses.
import { elementSelector } from '../../contract/selector.ts';
import type { SourceLine } from '../../contract/source.ts';
import { groupBy } from '../../lib/group-by.ts';
import { withoutCommands } from '../../lib/text.ts';
import { BASES, type Finding } from '../model/finding.ts';

export interface GroupedFinding extends Finding {
  modes: string[];
  /** One cause may leave several checks undone. */
  checks: string[];
}

/** In the order in which a report lists them. */
export const KINDS = ['error', 'todo', 'known', 'waived', 'note', 'not-checked'] as const;

export type FindingKind = (typeof KINDS)[number];

export function kindOf({ severity, rule, todo, known, waived }: Finding): FindingKind {
  if (severity === 'error') return 'error';
  if (waived) return 'waived';
  if (known) return 'known';
  if (todo) return 'todo';
  return rule === 'not-checked' ? 'not-checked' : 'note';
}

export const isAxes = ({ check, basis }: Finding): boolean => check === 'axe' && basis !== 'test';

/** Axe has notes by the hundred, which would bury ours. */
export function byKind(a: Finding, b: Finding): number {
  const isAxesNote = (each: Finding): boolean => kindOf(each) === 'note' && isAxes(each);
  return (
    KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)) ||
    Number(isAxesNote(a)) - Number(isAxesNote(b))
  );
}

/**
 * What is the same in several modes is given once. Errors come first, and of them a fault of an
 * element before a failed play, which is often only its effect.
 */
export function grouped(findings: Finding[]): GroupedFinding[] {
  const groups = groupBy(findings, (each) =>
    [each.cause, each.target, each.selector, each.message, kindOf(each)].join(),
  );
  return [...groups.values()]
    .map((group) => ({
      ...group[0],
      modes: [...new Set(group.map(({ mode }) => mode))],
      checks: [...new Set(group.map(({ check }) => check))],
    }))
    .toSorted((a, b) => byKind(a, b) || BASES.indexOf(a.basis) - BASES.indexOf(b.basis));
}

const MOST_LINES_SHOWN = 6;

/** A message's start, and the long output that may follow it, such as a dump of the DOM. */
export function splitMessage(message: string): { start: string; rest: string } {
  const lines = message.split('\n');
  const dump = lines.findIndex((line) => /^\s*(Ignored nodes:|Here are the|at )/.test(line));
  const isLong = lines.length > MOST_LINES_SHOWN + 2;
  const end = Math.min(dump > 0 ? dump : Infinity, isLong ? MOST_LINES_SHOWN : Infinity);
  return { start: lines.slice(0, end).join('\n').trimEnd(), rest: lines.slice(end).join('\n') };
}

export const lineText = ({ file, line }: SourceLine): string => `${file}:${line}`;

export function sourceText({ source, usedAt }: Finding): string | undefined {
  return source && `${lineText(source)}${usedAt ? `, used at ${lineText(usedAt)}` : ''}`;
}

export function asText(finding: GroupedFinding): string {
  const { rule, checks, modes, target, source, message, steps } = finding;
  const selector = elementSelector(finding);
  const name = rule === 'not-checked' ? `${rule}: ${checks.join(', ')}` : rule;
  const head = `${name} (${modes.join(', ')})${target ? ` ${target}` : ''}`;
  const lines = [
    message,
    source && `Source: ${sourceText(finding)}`,
    selector && `Selector: ${selector}`,
    steps?.length && `Steps: ${abridgedSteps(steps).join(', ')}`,
  ];
  return `${head}\n${lines.filter(Boolean).join('\n').replace(/^/gm, '  ')}`;
}

/** A story's errors, as a test's failure should quote them. */
export function errorsAsText({ findings }: { findings: Finding[] }): string {
  const errors = grouped(findings).filter(({ severity }) => severity === 'error');
  return withoutCommands(errors.map(asText).join('\n'));
}

/** `Tab, Tab, Tab` becomes `Tab × 3`. */
export function abridgedSteps(steps: string[]): string[] {
  return steps.flatMap((step, at) => {
    if (steps[at - 1] === step) return [];
    const end = steps.findIndex((other, index) => index > at && other !== step);
    const times = (end < 0 ? steps.length : end) - at;
    return times > 1 ? `${step} × ${times}` : step;
  });
}
