import type { Finding, NotChecked } from '../../checks/finding.ts';
import { groupBy } from '../../group-by.ts';

export interface GroupedFinding extends Finding {
  modes: string[];
  /** One cause may leave several checks undone. */
  checks: string[];
}

/** In the order in which a report lists them. */
const KINDS = ['error', 'todo', 'known', 'waived', 'note', 'not-checked'] as const;

export type FindingKind = (typeof KINDS)[number];

export function kindOf({ severity, rule, todo, known, waived }: Finding): FindingKind {
  if (severity === 'error') return 'error';
  if (waived) return 'waived';
  if (known) return 'known';
  if (todo) return 'todo';
  return rule === 'not-checked' ? 'not-checked' : 'note';
}

/** With a note for each thing that was not checked. */
export function findingsOf({
  findings,
  notChecked,
}: {
  findings: Finding[];
  notChecked: NotChecked[];
}): Finding[] {
  const notes = notChecked.map(({ check, mode, target, reason }): Finding => ({
    check,
    rule: 'not-checked',
    basis: 'test',
    severity: 'note',
    mode,
    target,
    message: reason,
  }));
  return [...findings, ...notes];
}

/** Errors first. What is the same in several modes is given once. */
export function grouped(findings: Finding[]): GroupedFinding[] {
  const groups = groupBy(findings, (each) =>
    [each.rule, each.target, each.message, kindOf(each)].join(),
  );
  return [...groups.values()]
    .map((group) => ({
      ...group[0],
      modes: [...new Set(group.map(({ mode }) => mode))],
      checks: [...new Set(group.map(({ check }) => check))],
    }))
    .toSorted((a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)));
}

export function asText({ rule, checks, modes, target, message, steps }: GroupedFinding): string {
  const name = rule === 'not-checked' ? `${rule}: ${checks.join(', ')}` : rule;
  const head = `${name} (${modes.join(', ')})${target ? ` ${target}` : ''}`;
  const lines = [message, ...(steps?.length ? [`Steps: ${abridgedSteps(steps).join(', ')}`] : [])];
  return `${head}\n${lines.join('\n').replace(/^/gm, '  ')}`;
}

/** A story's errors, as a test's failure should quote them. */
export function errorsAsText({ findings }: { findings: Finding[] }, most = Infinity): string {
  const errors = grouped(findings).filter(({ severity }) => severity === 'error');
  const rest = errors.length > most ? [`and ${errors.length - most} more`] : [];
  return [...errors.slice(0, most).map(asText), ...rest].join('\n');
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
