import type { RuleSet } from '../model/context.ts';
import { CHECK_IDS, type CheckId } from '../model/finding.ts';
import type { Rule } from '../model/rule.ts';
import { NOT_CHECKED, CHECK_BROKEN, BAD_PARAMETERS, NEEDLESS_WAIVER } from './any-check.ts';
import * as list from './list.ts';

export const RULE_SETS: RuleSet[] = CHECK_IDS.flatMap((id) =>
  Object.values(list).filter(({ check }) => check === id),
);

/** Every rule of ours, by its id. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  [
    ...RULE_SETS.flatMap(({ rules }) => rules),
    NOT_CHECKED,
    CHECK_BROKEN,
    BAD_PARAMETERS,
    NEEDLESS_WAIVER,
  ].map((rule) => [rule.id, rule]),
);

/** Axe's rules have none, and neither have those that any check can raise. */
export function checkOfRule(id: string): CheckId | undefined {
  return RULE_SETS.find(({ rules }) => rules.some((rule) => rule.id === id))?.check;
}
