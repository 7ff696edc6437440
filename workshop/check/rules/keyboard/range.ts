// What a slider and a spinbutton share.
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';

export function valueOf(page: PageSnapshot, { id }: PageElement): string | undefined {
  const state = page.get(id)?.state;
  return state?.valuenow ?? state?.value;
}

export function rangesIn(page: PageSnapshot, role: string): PageElement[] {
  return page
    .withRole(role)
    .filter(
      (item) =>
        item.isTabStop && !item.isNative && !item.isDisabled && item.state.readonly !== 'true',
    );
}

/** Steps the value one way and back, starting away from a limit. */
export async function checkSteps(
  audit: Audit,
  rule: Rule,
  item: PageElement,
  [up, down]: [string, string],
): Promise<Attempt> {
  const { valuenow, valuemin, valuemax } = audit.page.get(item.id)?.state ?? {};
  for (const key of Number(valuenow) >= Number(valuemax) ? [down, up] : [up, down]) {
    const before = valueOf(audit.page, item);
    const room = key === up ? Number(valuemax) - Number(before) : Number(before) - Number(valuemin);
    if (room <= 0) continue;
    await audit.press(key);
    if (await audit.eventually((page) => valueOf(page, item) !== before || audit.had('dom')))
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
  return 'passed';
}
