// What a click does, and whether a key does the same.
import type { Effect } from '../../../page/input.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import { includesMostOf, isRemoval, undoes } from './same-effect.ts';

export interface ClickResult {
  effects: Effect[];
  /** The elements that it changed. */
  changed: number[];
}

const isStyle = ({ kind }: Effect): boolean => kind === 'style';

export const isRestyling = ({ effects }: ClickResult): boolean => effects.every(isStyle);

/** Hover and focus restyle a page too, so a style counts only if it can be seen once both have gone. */
async function hasLastingLook(audit: Audit): Promise<boolean> {
  const { session } = audit;
  const restingLook = async (): Promise<string> => {
    await session.movePointer(null);
    await audit.blur();
    await audit.wait();
    return JSON.stringify(await session.call('styleHashes'));
  };
  const afterClick = await restingLook();
  await audit.replay();
  return afterClick !== (await restingLook());
}

/** Clicks an element, and tells what came of it: content and calls, or else styles. Null if nothing did. */
export async function clickResult(
  audit: Audit,
  element: PageElement,
  alone: boolean,
): Promise<ClickResult | null> {
  const point = await audit.pointAt(element.id, element.target, alone);
  if (!point) return null;
  const ofPointing = audit.reaction.effects;
  await audit.click(element, point);
  await audit.eventually(() => audit.hasActed || audit.had('log'));
  // A press hides the tooltip that pointing has shown, which is no function of its own.
  const effects = audit.reaction.effects.filter((each) => !undoes(each, ofPointing));
  const { changed } = audit.reaction;
  const isRestyled = effects.every(isStyle);
  if (effects.length === 0) return null;
  if (isRestyled && audit.page.contains(element, audit.page.focused)) return null;
  if (isRestyled && !(await hasLastingLook(audit))) return null;
  const all = isRestyled ? effects : effects.filter((each) => !isStyle(each));
  // Two actions often remove the same old text, so what they add tells them apart.
  const added = all.filter((each) => !isRemoval(each));
  return { effects: added.length > 0 ? added : all, changed };
}

/** Ends the sentence "A click on it…". */
export function describeClick({ effects }: ClickResult): string {
  const [effect] = effects;
  if (!effect) return 'does something';
  const detail = effect.detail.replace(/\s+/g, ' ').trim().slice(0, 60);
  switch (effect.kind) {
    case 'dom':
      return `${isRemoval(effect) ? 'removes' : 'shows'} ${detail.replace(/^(\S+) ?/, '<$1> ')}`;
    case 'style':
      return 'changes how the page looks';
    case 'spy':
      return `calls ${detail}`;
    case 'request':
      return 'sends a request';
    case 'log':
      return 'writes to the console';
    case 'navigation':
      return 'goes to another address';
    case 'dialog':
      return `calls ${detail}`;
  }
}

/** Whether the last key did what a click did. */
export function didTheSame(audit: Audit, click: ClickResult): Promise<boolean> {
  return audit.eventually(() => includesMostOf(audit.reaction.effects, click.effects));
}

/** For a control that the browser gives no keys: each key must do what a click does. */
export async function checkKeysMatchClick(
  audit: Audit,
  rule: Rule,
  element: PageElement,
  keys: string[],
): Promise<Attempt> {
  await audit.reset();
  // A click takes focus from wherever it is, which may have an effect of its own.
  await audit.focus(element);
  const click = await clickResult(audit, element, false);
  // It does nothing for the pointer, so there is nothing for a key to match.
  if (!click && element.isNative) return 'inapplicable';
  let attempt: Attempt = 'passed';
  for (const key of keys) {
    await audit.reset();
    if (!(await audit.focus(element))) return audit.skipUnfocused(rule, element);
    await audit.pressAndKeepsFocus(key);
    if (click && !(await didTheSame(audit, click))) {
      const did = audit.hasActed ? 'does something else' : 'does nothing';
      const fix = element.isNative
        ? 'Listen for click, which keys send too, and not for the pointer going down or up.'
        : `Use a native ${element.role === 'link' ? '<a href>' : '<button>'}, or handle that key.`;
      // A key may do the same thing in another way.
      const severity = audit.hasActed ? 'note' : 'error';
      const message = `A click works, but ${key} ${did}. ${fix}`;
      attempt = await audit.report(rule, element, message, { key, severity });
    } else if (!click && !audit.hasActed && !audit.reaction.isHandled) {
      const message = `Neither a click nor ${key} did anything that can be seen. Try both by hand.`;
      return audit.report(rule, element, message, { key, severity: 'note' });
    }
  }
  return attempt;
}

export interface StateChange {
  rule: Rule;
  keys: string[];
  /** What a press does to the element, as in "toggle" and "toggles". */
  verb: string;
  fix: string;
  hasHappened(): boolean;
}

/** One of the keys must change the state of the element with focus, if a click does. */
export async function checkStateChange(
  audit: Audit,
  element: PageElement,
  change: StateChange,
): Promise<Attempt> {
  const { rule, keys, verb, fix, hasHappened } = change;
  const named = keys.join(' or ');
  const skip = (): Attempt => audit.skipFixedValue(rule, element, `${named} should ${verb} it`);
  for (const key of keys) {
    await audit.press(key);
    await audit.eventually(() => hasHappened() || audit.hasActed);
    if (hasHappened()) return 'passed';
    if (audit.hasActed || (await audit.wasPassedOn())) return skip();
  }
  const point = await audit.pointAt(element.id, element.target);
  if (!point) return skip();
  await audit.click(element, point);
  if (!(await audit.eventually(() => hasHappened() || audit.had('spy')))) return skip();
  return audit.report(rule, element, `A click ${verb}s it, but ${named} does not. ${fix}`, {
    key: keys[0],
  });
}
