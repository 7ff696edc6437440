import type { Item } from '../../page/view.ts';
import type { RuleId } from '../rules.ts';
import type { Audit } from './audit.ts';

export interface Effect {
  /** What the lines are of: content and calls, or else only classes and styles. */
  of: 'effects' | 'restyled';
  lines: string[];
}

/** Clicks an item, and tells what came of it. Null if nothing did. */
export async function clickEffect(
  audit: Audit,
  item: Item,
  alone: boolean,
): Promise<Effect | null> {
  if (!(await audit.click(item, alone))) return null;
  await audit.comesTrue(() => audit.reaction.effects.length > 0);
  const { effects, restyled } = audit.reaction;
  // Taking focus restyles a control too.
  const isRestyled = effects.length === 0 && !audit.view.contains(item, audit.view.focused);
  const all = isRestyled ? restyled : effects;
  // Two actions often remove the same old text, so what they add tells them apart.
  const added = all.filter((line) => !line.startsWith('-'));
  const lines = added.length > 0 ? added : all;
  return lines.length > 0 ? { of: isRestyled ? 'restyled' : 'effects', lines } : null;
}

/** Whether the last key did what a click did. Details such as a pointer's position may differ. */
export function didTheSame(audit: Audit, { of, lines }: Effect): Promise<boolean> {
  return audit.comesTrue(
    () => lines.filter((line) => audit.reaction[of].includes(line)).length * 2 >= lines.length,
  );
}

/** For a control that the browser gives no keys: each key must do what a click does. */
export async function checkKeysMatchClick(
  audit: Audit,
  rule: RuleId,
  item: Item,
  keys: string[],
): Promise<void> {
  const effect = await clickEffect(audit, item, false);
  if (!effect && item.isNative) return;
  for (const key of keys) {
    await audit.restart();
    if (!(await audit.focus(item))) return;
    await audit.activate(key);
    if (effect && !(await didTheSame(audit, effect))) {
      const did = audit.reaction.effects.length > 0 ? 'does something else' : 'does nothing';
      const mend = item.isNative
        ? 'Listen for click, which keys send too, and not for the pointer going down or up.'
        : `Use a native ${item.role === 'link' ? '<a href>' : '<button>'}, or handle that key.`;
      await audit.report(rule, item, `A click works, but ${key} ${did}. ${mend}`);
    } else if (!effect && audit.reaction.effects.length === 0 && !audit.reaction.isHandled) {
      const message = `Neither a click nor ${key} did anything that can be seen. Try both by hand.`;
      return audit.report(rule, item, message, 'note');
    }
  }
}
