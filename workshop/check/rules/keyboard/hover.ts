import { COMPOSITES, CONTROLS } from '../../../contract/roles.ts';
import type { LocatedElement } from '../../../page/overflow.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import { includesEffect } from './same-effect.ts';
import { checkTooltip } from './tooltip.ts';

export const HOVER_ONLY: Rule = {
  id: 'hover-only',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'Something appears under the pointer, and for no key.',
  why: 'Keyboard users never see what appears, and so cannot use it.',
  fix: 'Show it on `:focus-within` too, from an element that takes focus.',
  example: pageExample(`
  <style>
    li button { visibility: hidden }
-   li:hover button { visibility: visible }
+   li:is(:hover, :focus-within) button { visibility: visible }
  </style>
  <ul><li><a href="/7">Invoice 7</a> <button>Remove</button></li></ul>
`),
};

const MOST_STOPS = 3;

/** Whether focus on a control in or near the host, or a key there, shows the same thing. */
async function isShownByKeys(audit: Audit, host: number, isShown: () => boolean): Promise<boolean> {
  await audit.reset();
  const { page } = audit;
  const usable = page.elements.filter(
    (item) => page.tabStops.includes(item) || (item.isFocusable && page.owner(item)),
  );
  const { inside, outside } = await audit.session.call(
    'byNearness',
    host,
    usable.map(({ id }) => id),
  );
  for (const id of [...inside.slice(0, MOST_STOPS), ...outside.slice(0, MOST_STOPS)]) {
    await audit.reset();
    const stop = audit.page.get(id);
    await audit.session.pressHarmlessKey();
    if (stop && stop === audit.page.focused) await audit.blur();
    if (!stop || !(await audit.focus(stop))) continue;
    if (await audit.eventually(isShown)) {
      const tooltip = audit.page.withRole('tooltip').find((each) => !page.get(each.id));
      if (tooltip) await checkTooltip(audit, tooltip, stop);
      return true;
    }
    const opens = stop.state.haspopup || stop.state.expanded || page.owner(stop);
    for (const key of opens
      ? ['Enter', 'ArrowDown', 'ArrowRight']
      : stop.role === 'link'
        ? []
        : ['Enter']) {
      if (!(await audit.pressAndKeepsFocus(key))) break;
      if (await audit.eventually(isShown)) return true;
    }
  }
  return false;
}

async function checkHost(
  audit: Audit,
  host: LocatedElement,
  hostsByContent: Map<string, number>,
): Promise<Attempt> {
  const { id, target } = host;
  const before = audit.page;
  // If the pointer cannot reach it, it cannot show anything on hover.
  if (!(await audit.pointAt(id, target))) return 'inapplicable';
  await audit.wait();
  const added = await audit.session.call('addedContent');
  const control = audit.page.elements.find(
    (item) => !before.get(item.id) && (CONTROLS.includes(item.role) || item.pointer),
  );
  if (added.length === 0 && !control) return 'inapplicable';

  // A control and its wrapper show the same thing, which is one fault at most.
  const content = JSON.stringify([added, control?.id]);
  if ((hostsByContent.get(content) ?? id) !== id) return 'inapplicable';
  hostsByContent.set(content, id);

  const isShown = (): boolean =>
    control
      ? audit.page.elements.some((item) => !before.get(item.id) && item.target === control.target)
      : added.some((each) => includesEffect(audit.reaction.effects, each));
  const isTooltip = audit.page.withRole('tooltip').length > before.withRole('tooltip').length;
  if (await isShownByKeys(audit, id, isShown)) return 'passed';
  await audit.reset();
  await audit.pointAt(id, target);
  await audit.wait();
  const message = `Pointing at it shows ${control?.target ?? 'more text'}, and no focus or key does. Show it on :focus-within too, from an element that takes focus.`;
  // The keys of a widget can reach a part that script cannot focus, and were not all tried.
  const isInWidget = before.closest(before.get(id), COMPOSITES) !== undefined;
  const isSure = (control !== undefined || isTooltip) && !isInWidget;
  return audit.report(HOVER_ONLY, host, message, { severity: isSure ? 'error' : 'note' });
}

/** Points at whatever may show more under the pointer, and looks for a key that shows it too. */
export async function checkHover(audit: Audit): Promise<void> {
  await audit.reset();
  const hosts = await audit.session.call('hoverHosts');
  const hostsByContent = new Map<string, number>();
  for (const host of hosts)
    await audit.prove(() => checkHost(audit, host, hostsByContent), {
      rule: HOVER_ONLY,
      target: host.target,
    });
}
