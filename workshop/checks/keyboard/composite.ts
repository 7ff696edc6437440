// What the widgets that have one tab stop and arrow keys share.
import type { PageElement } from '../../page/snapshot.ts';
import { FIELDS } from '../../contract/roles.ts';
import type { RuleId } from '../rules.ts';
import { count } from '../../text.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit, Severity } from './audit.ts';
import { checkStateChange } from './effects.ts';
import type { Arrows } from './pattern.ts';
import type { PageSnapshot } from './page-snapshot.ts';

const MOST_STEPS = 7;

export interface Composite {
  rule: RuleId;
  widget: PageElement;
  /** The roles of its members. */
  roles: string[];
  /** The Authoring Practices require it of tabs and radios, and allow it elsewhere. */
  mustWrap?: boolean;
}

export function currentMember(
  page: PageSnapshot,
  { widget, roles }: Composite,
): PageElement | undefined {
  const members = page.members(widget, roles);
  return page.ancestry(page.current).find((item) => members.includes(item));
}

/** Puts focus where Tab would. A widget with no way in is left to the Tab walk to report. */
export async function enter(audit: Audit, { rule, widget }: Composite): Promise<Attempt> {
  const { page } = audit;
  if (page.contains(widget, page.current)) {
    const isEditing = widget.role !== 'toolbar' && page.current?.role === 'textbox';
    if (!isEditing) return HOLDS;
    return audit.skip(
      rule,
      widget,
      'A field in it has focus and takes the keys, so its own were not pressed.',
    );
  }
  const stops = page.tabStops.filter((each) => page.contains(widget, each));
  const stop = stops.find(({ state }) => state.checked === 'true') ?? stops[0];
  if (stop) await audit.focus(stop);
  return audit.page.contains(widget, audit.page.current)
    ? HOLDS
    : audit.skipUnfocused(rule, widget);
}

/** A menu or a list that a key has opened takes focus, at once or with the next key. */
export async function enterPopup(audit: Audit, composite: Composite): Promise<Attempt> {
  const { rule, widget } = composite;
  const isInside = (page: PageSnapshot): boolean => page.contains(widget, page.current);
  if (isInside(audit.page) || !audit.open?.wasClosed) return enter(audit, composite);
  await audit.press('ArrowDown');
  if (await audit.eventually(isInside)) return HOLDS;
  const message = 'It opens, but focus stays outside it. Move focus to its first item.';
  return audit.report(rule, widget, message);
}

/** The browser scrolls to what has DOM focus, and leaves an active descendant to the page. */
export async function checkInView(
  audit: Audit,
  rule: RuleId,
  widget: PageElement,
  key: string,
): Promise<Attempt> {
  const { current, focused } = audit.page;
  if (!current || current === focused) return HOLDS;
  const isOutOfView = (): Promise<boolean> => audit.session.call('isScrolledOutOfView', current.id);
  if (await isOutOfView()) await audit.wait();
  if (!(await isOutOfView())) return HOLDS;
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
    if (next < 0) return HOLDS;
    if (steps === MOST_STEPS || (from && FIELDS.includes(from.role))) {
      skipLaterSteps(audit, composite, key, steps);
      return HOLDS;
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
  if (enabled.length < 2 || !isAtEnd(audit.page, composite, end)) return HOLDS;
  await audit.press(key);
  if (!mustWrap) return HOLDS;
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
    await audit.restart();
    return enter(audit, composite);
  }
  return HOLDS;
}

export async function checkHomeAndEnd(
  audit: Audit,
  composite: Composite,
  isOptional: boolean,
): Promise<Attempt> {
  const { rule, widget, roles } = composite;
  if (audit.page.members(widget, roles).length < 3) return HOLDS;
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
  return attempts.find((each) => !holds(each)) ?? HOLDS;
}

/** A roving tabindex may leave no stop at all, once the keys have moved it. */
async function checkWayBack(audit: Audit, { widget }: Composite): Promise<Attempt> {
  const { page } = audit;
  const now = page.get(widget.id);
  const hasStop = now && [now, ...page.inside(now)].some(({ isTabStop }) => isTabStop);
  if (!now || hasStop || audit.open?.popup.id === widget.id || !page.contains(now, page.focused))
    return HOLDS;
  await audit.press('Tab');
  if (!audit.page.get(widget.id) || audit.page.contains(widget, audit.page.focused)) return HOLDS;
  await audit.press('Shift+Tab');
  if (await audit.eventually((later) => later.contains(widget, later.focused))) return HOLDS;
  const message =
    'Once the arrow keys have moved in it, Tab cannot get back in. Keep tabindex="0" on one of its items.';
  return audit.report('unreachable', widget, message, { key: 'Shift+Tab' });
}

export async function checkOneTabStop(
  audit: Audit,
  composite: Composite,
  severity: Severity = 'error',
): Promise<Attempt> {
  const { widget, roles } = composite;
  const stops = audit.page.members(widget, roles).filter(({ isTabStop }) => isTabStop);
  const [first] = stops;
  if (!first) return checkWayBack(audit, composite);
  if (stops.length < 2) return HOLDS;
  if (!(await audit.focus(first))) return audit.skipUnfocused('many-tab-stops', first);
  await audit.press('Tab');
  const { focused } = audit.page;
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
  const member = currentMember(audit.page, composite);
  if (!member || member.isDisabled)
    return audit.skip(
      rule,
      widget,
      'Focus was not on an item that can be chosen, so choosing was not tried.',
    );
  const isChosen = (): boolean => {
    const { selected, checked } = audit.page.get(member.id)?.state ?? { selected: 'true' };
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
