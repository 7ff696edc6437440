import type { Effect } from '../../page/input.ts';
import type { Item } from '../../page/view.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { RuleId } from '../rules.ts';
import type { Audit } from './audit.ts';

export const isStyle = ({ kind }: Effect): boolean => kind === 'style';

const isRemoval = (effect: Effect): boolean => 'change' in effect && effect.change === 'removed';

export function includesEffect(effects: Effect[], wanted: Effect): boolean {
  return effects.some(
    (each) =>
      each.kind === wanted.kind &&
      each.detail === wanted.detail &&
      isRemoval(each) === isRemoval(wanted),
  );
}

/** Clicks an item, and tells what came of it: content and calls, or else styles. Null if nothing did. */
export async function clickEffects(
  audit: Audit,
  item: Item,
  alone: boolean,
): Promise<Effect[] | null> {
  if (!(await audit.click(item, alone))) return null;
  await audit.comesTrue(() => audit.hasActed || audit.had('log'));
  const { effects } = audit.reaction;
  // Taking focus restyles a control too.
  const isRestyled = effects.every(isStyle) && !audit.view.contains(item, audit.view.focused);
  const all = isRestyled ? effects : effects.filter((each) => !isStyle(each));
  // Two actions often remove the same old text, so what they add tells them apart.
  const added = all.filter((each) => !isRemoval(each));
  if (all.length === 0) return null;
  return added.length > 0 ? added : all;
}

/** Whether the last key did what a click did. Details such as a pointer's position may differ. */
export function didTheSame(audit: Audit, ofClick: Effect[]): Promise<boolean> {
  return audit.comesTrue(
    () =>
      ofClick.filter((each) => includesEffect(audit.reaction.effects, each)).length * 2 >=
      ofClick.length,
  );
}

/** For a control that the browser gives no keys: each key must do what a click does. */
export async function checkKeysMatchClick(
  audit: Audit,
  rule: RuleId,
  item: Item,
  keys: string[],
): Promise<Attempt> {
  const ofClick = await clickEffects(audit, item, false);
  // The browser gives it its keys, and the pointer can do nothing more.
  if (!ofClick && item.isNative) return HOLDS;
  let attempt = HOLDS;
  for (const key of keys) {
    await audit.restart();
    if (!(await audit.focus(item))) return audit.skipUnfocused(rule, item);
    await audit.activate(key);
    if (ofClick && !(await didTheSame(audit, ofClick))) {
      const did = audit.hasActed ? 'does something else' : 'does nothing';
      const fix = item.isNative
        ? 'Listen for click, which keys send too, and not for the pointer going down or up.'
        : `Use a native ${item.role === 'link' ? '<a href>' : '<button>'}, or handle that key.`;
      attempt = await audit.report(rule, item, `A click works, but ${key} ${did}. ${fix}`, { key });
    } else if (!ofClick && !audit.hasActed && !audit.reaction.isHandled) {
      const message = `Neither a click nor ${key} did anything that can be seen. Try both by hand.`;
      return audit.report(rule, item, message, { key, severity: 'note' });
    }
  }
  return attempt;
}

export interface StateChange {
  rule: RuleId;
  keys: string[];
  /** What a press does to the item, as in "toggle" and "toggles". */
  verb: string;
  fix: string;
  hasHappened(): boolean;
}

/** One of the keys must change the state of the item with focus, if a click does. */
export async function checkStateChange(
  audit: Audit,
  item: Item,
  change: StateChange,
): Promise<Attempt> {
  const { rule, keys, verb, fix, hasHappened } = change;
  const named = keys.join(' or ');
  const skip = (): Attempt => audit.skipFixedValue(rule, item, `${named} should ${verb} it`);
  for (const key of keys) {
    await audit.activate(key);
    await audit.comesTrue(() => hasHappened() || audit.hasActed);
    if (hasHappened()) return HOLDS;
    if (audit.hasActed || (await audit.wasPassedOn())) return skip();
  }
  if (!(await audit.click(item, false))) return skip();
  if (!(await audit.comesTrue(() => hasHappened() || audit.had('spy')))) return skip();
  return audit.report(rule, item, `A click ${verb}s it, but ${named} does not. ${fix}`, {
    key: keys[0],
  });
}
