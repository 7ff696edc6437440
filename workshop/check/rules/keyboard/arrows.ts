// The keys that move among the members of a widget: the arrows, Home and End.
import { FIELDS } from '../../../contract/roles.ts';
import { count } from '../../../lib/text.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { Rule } from '../../model/rule.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import { currentMember, enter, type Composite } from './composite.ts';
import type { Arrows } from './pattern.ts';

const MOST_STEPS = 7;

/** The browser scrolls to what has DOM focus, and leaves an active descendant to the page. */
export async function checkInView(
  audit: Audit,
  rule: Rule,
  widget: PageElement,
  key: string,
): Promise<Attempt> {
  const { current, focused } = audit.page;
  if (!current || current === focused) return 'inapplicable';
  const isOutOfView = (): Promise<boolean> => audit.session.call('isScrolledOutOfView', current.id);
  if (await isOutOfView()) await audit.wait();
  if (!(await isOutOfView())) return 'passed';
  const message = `${key} moves to an item that is scrolled out of view. Call scrollIntoView on what aria-activedescendant names.`;
  return audit.report(rule, widget, message, { key });
}

/** Steps one way until the end or the limit. */
async function step(audit: Audit, composite: Composite, key: string, by: 1 | -1): Promise<Attempt> {
  const { rule, widget, roles } = composite;
  for (let steps = 0; ; steps++) {
    const members = audit.page.members(widget, roles);
    const from = currentMember(audit.page, composite);
    const at = from ? members.indexOf(from) : -1;
    const ahead = by === 1 ? members.slice(at + 1) : members.slice(0, Math.max(at, 0)).toReversed();
    const next = ahead.findIndex(({ isDisabled }) => !isDisabled);
    if (next < 0) return 'passed';
    if (steps === MOST_STEPS || (from && FIELDS.includes(from.role))) {
      skipLaterSteps(audit, composite, key, steps);
      return 'passed';
    }

    // A disabled member may be passed over or stopped on. From none, any member is a start.
    const allowed = (from ? ahead.slice(0, next + 1) : members).map(({ id }) => id);
    const attempt = await audit.expect(rule, widget, {
      key,
      should: `move to ${ahead[next]?.target}`,
      test: (page) => allowed.includes(currentMember(page, composite)?.id ?? -1),
    });
    if (!holds(attempt)) return attempt;
    const shown = await checkInView(audit, rule, widget, key);
    if (!holds(shown)) return shown;
  }
}

export function skipLaterSteps(
  audit: Audit,
  { rule, widget }: Composite,
  key: string,
  steps: number,
): Attempt {
  return audit.skip(
    rule,
    widget,
    `${key} was pressed ${count(steps, 'time')}, and not to the end of its items.`,
    true,
  );
}

/** Whether only disabled members lie between the current one and an end. */
function isAtEnd(page: PageSnapshot, composite: Composite, end: 'first' | 'last'): boolean {
  const members = page.members(composite.widget, composite.roles);
  const current = currentMember(page, composite);
  if (!current) return false;
  const at = members.indexOf(current);
  const beyond = end === 'last' ? members.slice(at + 1) : members.slice(0, at);
  return beyond.every(({ isDisabled }) => isDisabled);
}

/** Presses on past an end, where a widget either wraps or stays. */
async function checkPastEnd(
  audit: Audit,
  composite: Composite,
  key: string,
  end: 'first' | 'last',
): Promise<Attempt> {
  const { rule, widget, roles, mustWrap } = composite;
  const enabled = audit.page.members(widget, roles).filter(({ isDisabled }) => !isDisabled);
  if (enabled.length < 2 || !isAtEnd(audit.page, composite, end)) return 'inapplicable';
  await audit.press(key);
  if (!mustWrap) return 'inapplicable';
  const other = end === 'last' ? 'first' : 'last';
  // It may stop on each disabled member on the way.
  for (let presses = 0; presses < MOST_STEPS; presses++) {
    if (!currentMember(audit.page, composite)?.isDisabled || isAtEnd(audit.page, composite, other))
      break;
    await audit.press(key);
  }
  return audit.judge(rule, widget, {
    key,
    should: `wrap from the ${end} item to the ${other}`,
    test: (page) => isAtEnd(page, composite, other),
  });
}

/** Both keys must move from each member to its neighbour, as far as each end. */
export async function checkArrows(
  audit: Audit,
  composite: Composite,
  [next, previous]: Arrows,
): Promise<Attempt> {
  const { widget } = composite;
  const isInside = (): boolean => audit.page.contains(widget, audit.page.current);
  const trials = [
    () => step(audit, composite, next, 1),
    () => step(audit, composite, previous, -1),
    () => checkPastEnd(audit, composite, previous, 'first'),
    // One that started at its last member has not yet moved forward.
    () => step(audit, composite, next, 1),
    () => checkPastEnd(audit, composite, next, 'last'),
  ];
  for (const trial of trials) {
    const attempt = await trial();
    if (!holds(attempt)) return attempt;
    // Past an end, focus may go back to the field or the button that the widget belongs to.
    if (isInside()) continue;
    await audit.reset();
    return enter(audit, composite);
  }
  return 'passed';
}

export async function checkHomeAndEnd(
  audit: Audit,
  composite: Composite,
  isOptional: boolean,
): Promise<Attempt> {
  const { rule, widget, roles } = composite;
  if (audit.page.members(widget, roles).length < 3) return 'inapplicable';
  const attempts: Attempt[] = [];
  for (const [key, place] of [
    ['End', 'last'],
    ['Home', 'first'],
  ] as const) {
    const test = (page: PageSnapshot): boolean => isAtEnd(page, composite, place);
    const should = `move to the ${place} item`;
    const moved = await audit.expect(rule, widget, { key, should, isOptional, test });
    attempts.push(holds(moved) ? await checkInView(audit, rule, widget, key) : moved);
  }
  return attempts.find((each) => !holds(each)) ?? 'passed';
}
