// What the widgets that have one tab stop and arrow keys share.
import type { Item } from '../../page/view.ts';
import { FIELDS } from '../../contract/roles.ts';
import type { RuleId } from '../rules.ts';
import type { Audit, Severity } from './audit.ts';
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
export async function enter(audit: Audit, { widget }: Composite): Promise<boolean> {
  const { view } = audit;
  // While a row is being edited, the keys are its field's.
  const isEditing = widget.role !== 'toolbar' && view.current?.role === 'textbox';
  if (view.contains(widget, view.current)) return !isEditing;
  const stops = [widget, ...view.inside(widget)].filter(({ isTabStop }) => isTabStop);
  const stop = stops.find(({ state }) => state.checked === 'true') ?? stops[0];
  if (stop) await audit.focus(stop);
  return audit.view.contains(widget, audit.view.current);
}

/** Steps one way until the end or the limit. Gives the number of steps, or null after a fault. */
async function step(
  audit: Audit,
  composite: Composite,
  key: string,
  by: 1 | -1,
  most: number,
): Promise<number | null> {
  const { rule, widget, roles } = composite;
  for (let steps = 0; steps < most; steps++) {
    const members = audit.view.members(widget, roles);
    const from = currentMember(audit.view, composite);
    const at = from ? members.indexOf(from) : -1;
    const ahead = by === 1 ? members.slice(at + 1) : members.slice(0, Math.max(at, 0)).toReversed();
    const next = ahead.findIndex(({ isDisabled }) => !isDisabled);
    if (next < 0 || (from && FIELDS.includes(from.role))) return steps;

    // A disabled member may be passed over or stopped on. From none, any member is a start.
    const allowed = (from ? ahead.slice(0, next + 1) : members).map(({ id }) => id);
    const hasMoved = await audit.expect(rule, widget, {
      key,
      should: `move to ${ahead[next]?.target}`,
      test: (view) => allowed.includes(currentMember(view, composite)?.id ?? -1),
    });
    if (!hasMoved) return null;
  }
  return most;
}

/** Tells whether both keys move from each member to its neighbour. */
export async function checkArrows(
  audit: Audit,
  composite: Composite,
  [next, previous]: [string, string],
): Promise<boolean> {
  const forward = await step(audit, composite, next, 1, MOST_STEPS);
  if (
    forward === null ||
    (await step(audit, composite, previous, -1, forward > 0 ? 1 : MOST_STEPS)) === null
  )
    return false;
  return forward > 0 || (await step(audit, composite, next, 1, 1)) !== null;
}

export async function checkHomeAndEnd(
  audit: Audit,
  composite: Composite,
  isOptional: boolean,
): Promise<void> {
  const { rule, widget, roles } = composite;
  if (audit.view.members(widget, roles).length < 3) return;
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
    await audit.expect(rule, widget, {
      key,
      should: `move to the ${place} item`,
      isOptional,
      test,
    });
  }
}

export async function checkOneTabStop(
  audit: Audit,
  composite: Composite,
  severity: Severity = 'error',
): Promise<void> {
  const { widget, roles } = composite;
  const stops = audit.view.members(widget, roles).filter(({ isTabStop }) => isTabStop);
  const [first] = stops;
  if (!first || stops.length < 2 || !(await audit.focus(first))) return;
  await audit.press('Tab');
  const { focused } = audit.view;
  if (!stops.some(({ id }) => id === focused?.id && id !== first.id)) return;
  const message =
    'Tab stops at each of its items. Give one tabindex="0" and the others tabindex="-1".';
  await audit.report('many-tab-stops', widget, message, severity);
}

/** Makes sure that the current member can be chosen, if moving to it has not done that. */
export async function checkChoosing(
  audit: Audit,
  composite: Composite,
  keys: string[],
): Promise<void> {
  const member = currentMember(audit.view, composite);
  const isChosen = (view: View): boolean => {
    const { selected, checked } = view.get(member?.id)?.state ?? { selected: 'true' };
    return selected === 'true' || checked === 'true';
  };
  if (!member || member.isDisabled || isChosen(audit.view)) return;
  for (const key of keys) {
    await audit.activate(key);
    if (await audit.comesTrue((view) => isChosen(view) || audit.reaction.effects.length > 0))
      return;
  }
  // If a click does not choose it either, the story has given the widget a fixed value.
  if (!(await audit.click(member, false)) || !(await audit.comesTrue(isChosen))) return;
  const message = `A click chooses it, but ${keys.join(' or ')} does not. Handle that key.`;
  await audit.report(composite.rule, member, message);
}
