import { POPUPS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Audit } from './audit.ts';
import { walk } from './tab-walk.ts';
import { UNREACHABLE } from './unreached.ts';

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

const CHORD = /\b(ctrl|control|alt|shift)\s*[+-]\s*(\w+)/gi;
const MODIFIERS: Record<string, string> = {
  ctrl: 'Control',
  control: 'Control',
  alt: 'Alt',
  shift: 'Shift',
};

/** The keys that the page's own text tells of, such as "Press Ctrl+M to leave". */
async function advisedKeys(audit: Audit): Promise<string[]> {
  const chords = [...(await audit.session.call('visibleText')).matchAll(CHORD)];
  return chords
    .filter(([, , key = '']) => /^(\w|F\d)$/.test(key))
    .map(
      ([, modifier = '', key = '']) =>
        `${MODIFIERS[modifier.toLowerCase()]}+${key.length > 1 ? key : key.toLowerCase()}`,
    )
    .slice(0, 3);
}

/** What Tab's loop cuts off, if Shift+Tab can still cross the whole page. It ends in the loop again. */
async function cutOffForward(audit: Audit): Promise<PageElement | undefined> {
  await audit.replay();
  await audit.startFrom('after');
  const backward = await walk(audit, 'Shift+Tab');
  const hasCrossed = await audit.session.call('hasCrossedPage');
  await audit.replay();
  await audit.startFrom('before');
  const { stops } = await walk(audit, 'Tab');
  const isCutOff = ({ id }: PageElement): boolean => stops.every((stop) => stop.id !== id);
  return hasCrossed ? backward.stops.findLast(isCutOff) : undefined;
}

/**
 * Focus has come round again without leaving. Looks for a way out that a user could know of, and
 * gives the stops beyond it. If there is none, reports the trap and gives null.
 */
export async function leaveLoop(
  audit: Audit,
  key: string,
  loop: PageElement[],
): Promise<PageElement[] | null> {
  const trapped = audit.page.focused ?? loop.at(-1);
  const from = Math.max(
    loop.findIndex(({ id }) => id === trapped?.id),
    0,
  );
  const cycle = loop.slice(from);
  const tryKeys = async (keys: string[]): Promise<PageElement[] | undefined> => {
    for (const exit of keys) {
      await audit.pressUnwatched(exit);
      await audit.wait();
      const here = audit.page.focused;
      const { stops, end } = await walk(audit, key);
      // A way out may lead only forward, and then Shift+Tab goes straight back in.
      const isOut = here && !cycle.some(({ id }) => id === here.id);
      if (end !== 'looped' || isOut) return [here ?? [], stops].flat();
    }
    return undefined;
  };

  let beyond = await tryKeys(['Escape', ...(await advisedKeys(audit))]);
  // A button or a link in the loop may close it, or say how to leave.
  for (const item of cycle.filter(({ role }) => role === 'button' || role === 'link').slice(0, 4)) {
    if (beyond || !(await audit.focus(item))) break;
    beyond = (await tryKeys(['Enter'])) ?? (await tryKeys(await advisedKeys(audit)));
  }
  if (beyond || !trapped) return beyond ?? [];

  // A story may hold a menu or a popover open with a fixed prop, which no key can change.
  const isHeldOpen = trapped.layer !== null && audit.page.closest(trapped, POPUPS) !== undefined;
  const message = `Focus is trapped here: ${key} never leaves, and Escape does not help. Leave Tab to the browser, or say on the page which key leaves.`;
  // WCAG leaves open whether a loop with a way out backward is a trap. What it cuts off is certain.
  const cutOff = key === 'Tab' && trapped.layer === null && (await cutOffForward(audit));
  await audit.report(KEYBOARD_TRAP, trapped, message, {
    key,
    severity: isHeldOpen || cutOff ? 'note' : 'error',
  });
  if (cutOff) {
    const cause = `Tab never reaches it, as it loops at ${trapped.target}. Leave Tab to the browser.`;
    await audit.report(UNREACHABLE, cutOff, cause);
  }
  return null;
}
