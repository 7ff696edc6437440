// The widgets that have one tab stop: the way in, that one stop, and choosing a member.
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit, Severity } from './audit.ts';
import { checkStateChange } from './effects.ts';
import { UNREACHABLE } from './unreached.ts';

export const MANY_TAB_STOPS: Rule = {
  id: 'many-tab-stops',
  basis: 'apg',
  finds: 'Tab stops at each item of a tree, menu or the like.',
  why: 'A keyboard user has to press Tab once for each item to get past the widget.',
  fix: 'Give one item `tabindex="0"` and the others -1, and move that stop with the arrow keys.',
  example: pageExample(`
  <div role="tablist">
    <button role="tab" aria-selected="true">Figs</button>
-   <button role="tab" aria-selected="false">Plums</button>
+   <button role="tab" aria-selected="false" tabindex="-1">Plums</button>
  </div>
  <script>
    const tabs = [...document.querySelectorAll('[role=tab]')];
    for (const [at, tab] of tabs.entries()) {
      tab.onkeydown = ({ key }) => {
        if (key === 'ArrowRight' || key === 'ArrowLeft') tabs[1 - at].focus();
      };
      tab.onfocus = () => {
        for (const each of tabs) each.ariaSelected = each === tab;
+       for (const each of tabs) each.tabIndex = each === tab ? 0 : -1;
      };
    }
  </script>
`),
};

export interface Composite {
  rule: Rule;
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
    if (!isEditing) return 'passed';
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
    ? 'passed'
    : audit.skipUnfocused(rule, widget);
}

/** A menu or a list that a key has opened takes focus, at once or with the next key. */
export async function enterPopup(audit: Audit, composite: Composite): Promise<Attempt> {
  const { rule, widget } = composite;
  const isInside = (page: PageSnapshot): boolean => page.contains(widget, page.current);
  if (isInside(audit.page) || !audit.open?.wasClosed) return enter(audit, composite);
  await audit.press('ArrowDown');
  if (await audit.eventually(isInside)) return 'passed';
  const message = 'It opens, but focus stays outside it. Move focus to its first item.';
  return audit.report(rule, widget, message);
}

/** A roving tabindex may leave no stop at all, once the keys have moved it. */
async function checkWayBack(audit: Audit, { widget }: Composite): Promise<Attempt> {
  const { page } = audit;
  const now = page.get(widget.id);
  const hasStop = now && [now, ...page.inside(now)].some(({ isTabStop }) => isTabStop);
  if (!now || hasStop || audit.open?.popup.id === widget.id || !page.contains(now, page.focused))
    return 'inapplicable';
  await audit.press('Tab');
  if (!audit.page.get(widget.id) || audit.page.contains(widget, audit.page.focused))
    return 'passed';
  await audit.press('Shift+Tab');
  if (await audit.eventually((later) => later.contains(widget, later.focused))) return 'passed';
  const message =
    'Once the arrow keys have moved in it, Tab cannot get back in. Keep tabindex="0" on one of its items.';
  return audit.report(UNREACHABLE, widget, message, { key: 'Shift+Tab' });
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
  if (stops.length < 2) return 'passed';
  if (!(await audit.focus(first))) return audit.skipUnfocused(MANY_TAB_STOPS, first);
  await audit.press('Tab');
  const { focused } = audit.page;
  if (!stops.some(({ id }) => id === focused?.id && id !== first.id)) return 'passed';
  const message =
    'Tab stops at each of its items. Give one tabindex="0" and the others tabindex="-1".';
  return audit.report(MANY_TAB_STOPS, widget, message, { severity });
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
  if (isChosen()) return 'passed';
  return checkStateChange(audit, member, {
    rule,
    keys,
    verb: 'choose',
    fix: 'Handle that key.',
    hasHappened: isChosen,
  });
}
