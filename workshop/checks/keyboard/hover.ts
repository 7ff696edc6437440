import { CONTROLS } from '../../contract/roles.ts';
import type { Spot } from '../../page/overflow.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import { includesEffect } from './effects.ts';
import { checkTooltip } from './tooltip.ts';

const MOST_HOSTS = 10;
const MOST_STOPS = 3;

/** Whether focus on a control in or near the host, or a key there, shows the same thing. */
async function isShownByKeys(audit: Audit, host: number, isShown: () => boolean): Promise<boolean> {
  await audit.restart();
  const { view } = audit;
  const usable = view.items.filter(
    (item) => item.isTabStop || (item.isFocusable && view.owner(item)),
  );
  const { inside, outside } = await audit.session.call(
    'byNearness',
    host,
    usable.map(({ id }) => id),
  );
  for (const id of [...inside.slice(0, MOST_STOPS), ...outside.slice(0, MOST_STOPS)]) {
    await audit.restart();
    const stop = audit.view.get(id);
    await audit.session.pressHarmlessKey();
    await audit.blur();
    if (!stop || !(await audit.focus(stop))) continue;
    if (await audit.comesTrue(isShown)) {
      const tooltip = audit.view.withRole('tooltip').find((each) => !view.get(each.id));
      if (tooltip) await checkTooltip(audit, tooltip);
      return true;
    }
    const opens = stop.state.haspopup || stop.state.expanded || view.owner(stop);
    for (const key of opens
      ? ['Enter', 'ArrowDown', 'ArrowRight']
      : stop.role === 'link'
        ? []
        : ['Enter']) {
      await audit.press(key);
      if (await audit.comesTrue(isShown)) return true;
    }
  }
  return false;
}

async function checkHost(audit: Audit, host: Spot): Promise<Attempt> {
  const { id, target } = host;
  await audit.restart();
  const before = audit.view;
  // What no pointer can get at shows nothing under one.
  if (!(await audit.pointAt(id, target))) return HOLDS;
  await audit.wait();
  const added = await audit.session.call('addedContent');
  const control = audit.view.items.find(
    (item) => !before.get(item.id) && (CONTROLS.includes(item.role) || item.pointer),
  );
  if (added.length === 0 && !control) return HOLDS;

  const isShown = (): boolean =>
    control
      ? audit.view.items.some((item) => !before.get(item.id) && item.target === control.target)
      : added.some((each) => includesEffect(audit.reaction.effects, each));
  const isTooltip = audit.view.withRole('tooltip').length > before.withRole('tooltip').length;
  if (await isShownByKeys(audit, id, isShown)) return HOLDS;
  await audit.restart();
  await audit.pointAt(id, target);
  await audit.wait();
  const message = `Pointing at it shows ${control?.target ?? 'more text'}, and no focus or key does. Show it on :focus-within too, from an element that takes focus.`;
  return audit.report('hover-only', host, message, {
    severity: control || isTooltip ? 'error' : 'note',
  });
}

/** Points at whatever may show more under the pointer, and looks for a key that shows it too. */
export async function checkHover(audit: Audit): Promise<void> {
  await audit.restart();
  const hosts = await audit.session.call('hoverHosts');
  for (const host of hosts.slice(0, MOST_HOSTS)) await checkHost(audit, host);
  if (hosts.length > MOST_HOSTS) {
    const reason = `Only the first ${MOST_HOSTS} of ${hosts.length} elements that may show more under the pointer were pointed at.`;
    audit.skip('hover-only', null, reason);
  }
}
