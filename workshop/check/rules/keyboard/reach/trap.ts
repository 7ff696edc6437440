import { POPUPS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import type { Position } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { advisedKeys } from '../excuses.ts';
import { fault, untestable, type Scope, type Verdicts } from '../verdict.ts';
import { UNREACHABLE } from './unreached.ts';
import { walk, type Stop, type Walk } from './walk.ts';

export const KEYBOARD_TRAP: Rule = {
  id: 'keyboard-trap',
  basis: 'wcag',
  criterion: '2.1.2',
  finds: 'Focus goes in, and no usual key gets it out.',
  why: 'A keyboard user who gets in cannot get out, and has to reload the page.',
  fix: 'Let Tab through. If the control needs that key, as an editor does, let Escape leave it.',
  example: pageExample(`
- <input aria-label="Name" onkeydown="if (event.key === 'Tab') event.preventDefault()">
+ <input aria-label="Name">
  <button>Save</button>
`),
};

const MOST_BUTTONS = 4;

/** Looks for a way out of a loop that a user could know of, and gives the stops beyond it. */
async function wayOut(
  explorer: Explorer,
  key: string,
  { stops, last }: Walk,
): Promise<Stop[] | null> {
  const trapped = stops.findIndex(({ element }) => element.id === last.page.focused?.id);
  const cycle = stops.slice(Math.max(trapped, 0));
  const tryKeys = async (from: Position, keys: string[]): Promise<Stop[] | null> => {
    for (const exit of keys) {
      const at = await explorer.press(from, exit);
      const element = at.page.focused;
      const beyond = await walk(explorer, at, key);
      // A way out may lead only forward, and then Shift+Tab goes straight back in.
      const isOut = element && cycle.every((stop) => stop.element.id !== element.id);
      if (beyond.end !== 'looped' || isOut)
        return [element ? { element, at } : [], beyond.stops].flat();
    }
    return null;
  };
  let beyond = await tryKeys(last, ['Escape', ...(await advisedKeys(explorer, last))]);
  // A button or a link in the loop may close it, or say how to leave.
  const buttons = cycle.filter(({ element }) => ['button', 'link'].includes(element.role));
  for (const { at } of buttons.slice(0, MOST_BUTTONS)) {
    beyond ??= await tryKeys(at, ['Enter']);
    const pressed = beyond ? null : await explorer.press(at, 'Enter');
    if (pressed) beyond = await tryKeys(pressed, await advisedKeys(explorer, pressed));
  }
  return beyond;
}

/** What Tab's loop cuts off, if Shift+Tab can still cross the whole page. */
async function cutOffBy({ explorer, start }: Scope, loop: Walk): Promise<PageElement | undefined> {
  const backward = await walk(explorer, await explorer.startFrom(start, 'after'), 'Shift+Tab');
  if (!(await explorer.ask(backward.last, 'hasCrossedPage'))) return undefined;
  const reached = new Set(loop.stops.map(({ element }) => element.id));
  return backward.stops.findLast(({ element }) => !reached.has(element.id))?.element;
}

/** Focus has come round again without leaving. Gives the stops beyond the loop, or null for a trap. */
export async function* leaveLoop(scope: Scope, key: string, loop: Walk): Verdicts<Stop[] | null> {
  const { last, stops } = loop;
  const trapped = last.page.focused ?? stops.at(-1)?.element;
  const beyond = await wayOut(scope.explorer, key, loop);
  if (beyond || !trapped) return beyond ?? [];

  // A story may hold a menu or a popover open with a fixed prop, which no key can change.
  const isHeldOpen = trapped.layer !== null && last.page.closest(trapped, POPUPS) !== undefined;
  // WCAG leaves open whether a loop with a way out backward is a trap. What it cuts off is certain.
  const cutOff = key === 'Tab' && trapped.layer === null && (await cutOffBy(scope, loop));
  const message = `Focus is trapped here: ${key} never leaves, and Escape does not help. Leave Tab to the browser, or say on the page which key leaves.`;
  yield fault(KEYBOARD_TRAP, trapped, last, message, { key, isSure: !isHeldOpen && !cutOff });
  const cause = `Tab never reaches it, as it loops at ${trapped.target}. Leave Tab to the browser.`;
  if (cutOff) yield fault(UNREACHABLE, cutOff, last, cause);
  yield untestable(
    `Focus is trapped, so what ${key} reaches beyond the trap, and in which order, was not checked.`,
  );
  return null;
}
