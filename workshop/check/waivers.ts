import { wasTried, type Finding, type StoryResult } from './model/story-result.ts';
import type { PlannedMode } from './plan.ts';
import { NEEDLESS_WAIVER } from './rules/any-check.ts';
import { checkOfRule } from './rules/index.ts';

const isViolation = ({ severity, todo }: Finding): boolean => severity === 'error' || todo === true;

/** A waiver is needless only if its rule was tried in every mode of the plan, and found nothing. */
export function applyWaivers(
  result: StoryResult,
  waive: Record<string, string>,
  plan: PlannedMode[],
): StoryResult {
  const needless = Object.keys(waive).flatMap((rule): Finding[] => {
    const check = checkOfRule(rule) ?? 'axe';
    const modes = plan.filter(({ checks }) => checks.includes(check)).map(({ mode }) => mode.name);
    const [mode] = modes;
    const isNeeded = result.findings.some((each) => each.rule === rule && isViolation(each));
    // The error that it waives may be in something that only the keyboard check opens.
    const isInOpenedState = ['axe', 'layout', 'focus', 'keyboard'].includes(check);
    const isTried = modes.every((each) =>
      wasTried(result, { check, rule, mode: each, isInOpenedState }),
    );
    if (!mode || isNeeded || !isTried) return [];
    const message = `It waives "${rule}", which raises no error here. Remove the waiver, or correct the rule's name.`;
    return [
      {
        check,
        rule: NEEDLESS_WAIVER.id,
        basis: NEEDLESS_WAIVER.basis,
        fault: rule,
        severity: 'error',
        mode,
        message,
      },
    ];
  });
  const waived = result.findings.map((finding): Finding => {
    const reason =
      isViolation(finding) && Object.hasOwn(waive, finding.rule) && waive[finding.rule];
    return reason ? { ...finding, severity: 'note', todo: undefined, waived: reason } : finding;
  });
  return { ...result, findings: [...waived, ...needless] };
}
