// The widgets that have one tab stop: the way in, that one stop, and choosing a member.
import type { PageElement } from '../../page/snapshot.ts';
import type { RuleId } from '../rules.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit, Severity } from './audit.ts';
import { checkStateChange } from './effects.ts';
import type { PageSnapshot } from './page-snapshot.ts';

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
