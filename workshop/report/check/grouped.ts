import type { Finding } from '../../checks/check.ts';
import { groupBy } from '../../group-by.ts';

export interface GroupedFinding extends Finding {
  modes: string[];
}

/** Errors first. What is the same in several modes is given once. */
export function grouped(findings: Finding[]): GroupedFinding[] {
  const groups = groupBy(findings, ({ rule, target, message, severity }) =>
    [rule, target, message, severity].join(),
  );
  return [...groups.values()]
    .map((group) => ({ ...group[0], modes: [...new Set(group.map(({ mode }) => mode))] }))
    .toSorted((a, b) => a.severity.localeCompare(b.severity));
}

export function asText({ rule, modes, target, message, steps }: GroupedFinding): string {
  const head = `${rule} (${modes.join(', ')})${target ? ` ${target}` : ''}`;
  const lines = [message, ...(steps?.length ? [`Steps: ${abridgedSteps(steps).join(', ')}`] : [])];
  return `${head}\n${lines.join('\n').replace(/^/gm, '  ')}`;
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
