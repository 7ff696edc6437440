// What the widgets that have one tab stop and arrow keys share.
import type { Item } from '../../page/view.ts';
import { FIELDS } from '../../contract/roles.ts';
import type { RuleId } from '../rules.ts';
import { count } from '../../text.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit, Severity } from './audit.ts';
import { checkStateChange } from './effects.ts';
import type { View } from './view.ts';

const MOST_STEPS = 7;

export interface Composite {
  rule: RuleId;
  widget: Item;
  /** The roles of its members. */
  roles: string[];
}

export function currentMember(view: View, { widget, roles }: Composite): Item | undefined {
  const members = view.members(widget, roles);
  return view.ancestry(view.current).find((item) => members.includes(item));
}

/** Puts focus where Tab would. A widget with no way in is left to the Tab walk to report. */
export async function enter(audit: Audit, { rule, widget }: Composite): Promise<Attempt> {
  const { view } = audit;
  if (view.contains(widget, view.current)) {
    const isEditing = widget.role !== 'toolbar' && view.current?.role === 'textbox';
    if (!isEditing) return HOLDS;
    return audit.skip(
      rule,
      widget,
      'A field in it has focus and takes the keys, so its own were not pressed.',
    );
  }
  const stops = [widget, ...view.inside(widget)].filter(({ isTabStop }) => isTabStop);
  const stop = stops.find(({ state }) => state.checked === 'true') ?? stops[0];
  if (stop) await audit.focus(stop);
  return audit.view.contains(widget, audit.view.current)
    ? HOLDS
    : audit.skipUnfocused(rule, widget);
}

/** Steps one way until the end or the limit. */
async function step(
  audit: Audit,
  composite: Composite,
  key: string,
  by: 1 | -1,
  most: number,
): Promise<{ attempt: Attempt; steps: number }> {
  const { rule, widget, roles } = composite;
  for (let steps = 0; ; steps++) {
    const members = audit.view.members(widget, roles);
    const from = currentMember(audit.view, composite);
    const at = from ? members.indexOf(from) : -1;
    const ahead = by === 1 ? members.slice(at + 1) : members.slice(0, Math.max(at, 0)).toReversed();
    const next = ahead.findIndex(({ isDisabled }) => !isDisabled);
    if (next < 0) return { attempt: HOLDS, steps };
    if (steps === most) {
      if (most === MOST_STEPS) skipLaterSteps(audit, composite, key, steps);
      return { attempt: HOLDS, steps };
    }
    if (from && FIELDS.includes(from.role)) {
      skipLaterSteps(audit, composite, key, steps);
      return { attempt: HOLDS, steps };
    }

    // A disabled member may be passed over or stopped on. From none, any member is a start.
    const allowed = (from ? ahead.slice(0, next + 1) : members).map(({ id }) => id);
    const attempt = await audit.expect(rule, widget, {
      key,
      should: `move to ${ahead[next]?.target}`,
      test: (view) => allowed.includes(currentMember(view, composite)?.id ?? -1),
    });
    if (!holds(attempt)) return { attempt, steps };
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

/** Both keys must move from each member to its neighbour. */
export async function checkArrows(
  audit: Audit,
  composite: Composite,
  [next, previous]: [string, string],
): Promise<Attempt> {
  const forward = await step(audit, composite, next, 1, MOST_STEPS);
  if (!holds(forward.attempt)) return forward.attempt;
  const back = await step(audit, composite, previous, -1, forward.steps > 0 ? 1 : MOST_STEPS);
  if (!holds(back.attempt) || forward.steps > 0) return back.attempt;
  return (await step(audit, composite, next, 1, 1)).attempt;
}

export async function checkHomeAndEnd(
  audit: Audit,
  composite: Composite,
  isOptional: boolean,
): Promise<Attempt> {
  const { rule, widget, roles } = composite;
  if (audit.view.members(widget, roles).length < 3) return HOLDS;
  const attempts: Attempt[] = [];
  for (const [key, place] of [
    ['End', 'last'],
    ['Home', 'first'],
  ] as const) {
    const test = (view: View): boolean => {
      const [members, current] = [view.members(widget, roles), currentMember(view, composite)];
      const at = current ? members.indexOf(current) : NaN;
      const beyond = key === 'End' ? members.slice(at + 1) : members.slice(0, at);
      return current !== undefined && beyond.every(({ isDisabled }) => isDisabled);
    };
    const should = `move to the ${place} item`;
    attempts.push(await audit.expect(rule, widget, { key, should, isOptional, test }));
  }
  return attempts.find((each) => !holds(each)) ?? HOLDS;
}

export async function checkOneTabStop(
  audit: Audit,
  composite: Composite,
  severity: Severity = 'error',
): Promise<Attempt> {
  const { widget, roles } = composite;
  const stops = audit.view.members(widget, roles).filter(({ isTabStop }) => isTabStop);
  const [first] = stops;
  if (!first || stops.length < 2) return HOLDS;
  if (!(await audit.focus(first))) return audit.skipUnfocused('many-tab-stops', first);
  await audit.press('Tab');
  const { focused } = audit.view;
  if (!stops.some(({ id }) => id === focused?.id && id !== first.id)) return HOLDS;
  const message =
    'Tab stops at each of its items. Give one tabindex="0" and the others tabindex="-1".';
  return audit.report('many-tab-stops', widget, message, { severity });
}

/** Makes sure that the current member can be chosen, if moving to it has not done that. */
export async function checkChoosing(
  audit: Audit,
  composite: Composite,
  keys: string[],
): Promise<Attempt> {
  const { rule, widget } = composite;
  const member = currentMember(audit.view, composite);
  if (!member || member.isDisabled)
    return audit.skip(
      rule,
      widget,
      'Focus was not on an item that can be chosen, so choosing was not tried.',
    );
  const isChosen = (): boolean => {
    const { selected, checked } = audit.view.get(member.id)?.state ?? { selected: 'true' };
    return selected === 'true' || checked === 'true';
  };
  if (isChosen()) return HOLDS;
  return checkStateChange(audit, member, {
    rule,
    keys,
    verb: 'choose',
    fix: 'Handle that key.',
    hasHappened: isChosen,
  });
}
