import type { Finding } from './check.ts';
import { ruleNamed, type CheckId } from './rules.ts';

/** `ran` has the checks that got to their end. Only they can tell that a waiver is needless. */
export function applyWaivers(
  findings: Finding[],
  waive: Record<string, string>,
  { ran, mode }: { ran: CheckId[]; mode: string },
): Finding[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const needless = Object.keys(waive).flatMap((rule): Finding[] => {
    const check = ruleNamed(rule)?.check ?? 'axe';
    if (!ran.includes(check) || errors.some((each) => each.rule === rule)) return [];
    const message = `It waives "${rule}", which raises no error here. Remove the waiver, or correct the rule's name.`;
    return [{ check, rule: 'needless-waiver', severity: 'error', mode, message }];
  });
  const waived = findings.map((finding): Finding => {
    const reason =
      errors.includes(finding) && Object.hasOwn(waive, finding.rule) && waive[finding.rule];
    return reason ? { ...finding, severity: 'note', waived: reason } : finding;
  });
  return [...waived, ...needless];
}
