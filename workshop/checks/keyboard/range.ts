// What a slider and a spinbutton share.
import type { Item } from '../../page/view.ts';
import type { RuleId } from '../rules.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

export function valueOf(view: View, { id }: Item): string | undefined {
  const state = view.get(id)?.state;
  return state?.valuenow ?? state?.value;
}

export function rangesIn(view: View, role: string): Item[] {
  return view
    .withRole(role)
    .filter(
      (item) =>
        item.isTabStop && !item.isNative && !item.isDisabled && item.state.readonly !== 'true',
    );
}

/** Steps the value one way and back, starting away from a limit. */
export async function checkSteps(
  audit: Audit,
  rule: RuleId,
  item: Item,
  [up, down]: [string, string],
): Promise<Attempt> {
  const { valuenow, valuemin, valuemax } = audit.view.get(item.id)?.state ?? {};
  for (const key of Number(valuenow) >= Number(valuemax) ? [down, up] : [up, down]) {
    const before = valueOf(audit.view, item);
    const room = key === up ? Number(valuemax) - Number(before) : Number(before) - Number(valuemin);
    if (room <= 0) continue;
    await audit.press(key);
    if (await audit.comesTrue((view) => valueOf(view, item) !== before || audit.had('dom')))
      continue;
    const expected = `${key} should change its value`;
    if (await audit.wasPassedOn()) return audit.skipFixedValue(rule, item, expected);
    // A widget that takes the key and stays as it is may have been given a fixed value.
    const severity = audit.reaction.isHandled ? 'note' : 'error';
    return audit.report(rule, item, `${expected}, and does not. Handle that key.`, {
      key,
      severity,
    });
  }
  return HOLDS;
}
