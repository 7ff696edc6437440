// What Tab does not get to may have another way in, or nothing to do.
import type { Box } from '../../../contract/geometry.ts';
import { COMPOSITES, CONTROLS, FIELDS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import { clickResult } from './effects.ts';
import { keyFor } from './pointer.ts';

export const UNREACHABLE: Rule = {
  id: 'unreachable',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'No key reaches a control that works for the pointer.',
  why: 'People who use a keyboard, a switch or a screen reader cannot get to the control at all.',
  fix: 'Use a native control, and take off a `tabindex` of -1. In a widget, keep `tabindex="0"` on one item.',
  example: pageExample(`
- <button tabindex="-1" onclick="this.textContent = 'Saved'">Save</button>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
};

export const FIX = 'Make it a native control with no negative tabindex, or give it tabindex="0".';
const MOST_PRESSES = 45;
const MOST_STARTS = 2;

/** The arrows that lead from one box toward another, the likeliest first. */
function arrowsToward(from: Box, to: Box): string[] {
  const isBelow = to.y >= from.y + from.height / 2;
  const isAbove = to.y + to.height / 2 <= from.y;
  if (isBelow) return ['ArrowDown', 'ArrowRight'];
  if (isAbove) return ['ArrowUp', 'ArrowLeft'];
  return to.x > from.x ? ['ArrowRight', 'ArrowDown'] : ['ArrowLeft', 'ArrowUp'];
}

/** A group with no role may still move focus with the arrow keys. */
async function steerTo(
  audit: Audit,
  element: PageElement,
  start: PageElement,
): Promise<'reached' | 'moved' | 'stayed'> {
  await audit.reset();
  if (!(await audit.focus(start))) return 'stayed';
  // A calendar draws a day of the next month as another element, once it has turned the page.
  const isThere = ({ id, role, name }: PageElement): boolean =>
    id === element.id || (name !== '' && name === element.name && role === element.role);
  const pressed = new Set<string>();
  let hasMoved = false;
  for (let presses = 0; presses < MOST_PRESSES; presses++) {
    const { current } = audit.page;
    if (!current) break;
    const key = arrowsToward(current.box, (audit.page.get(element.id) ?? element).box).find(
      (each) => !pressed.has(each + current.id + current.name),
    );
    if (!key) break;
    pressed.add(key + current.id + current.name);
    if (!(await audit.pressAndKeepsFocus(key))) break;
    if (audit.page.ancestry(audit.page.current).some(isThere)) return 'reached';
    const now = audit.page.current;
    hasMoved ||= now !== undefined && now.id !== current.id && now.role === element.role;
  }
  return hasMoved ? 'moved' : 'stayed';
}

/** The buttons of a combobox, a number field or a search field do what the field's keys do. */
async function isFieldButton(audit: Audit, element: PageElement): Promise<boolean> {
  const fields = audit.page.tabStops.filter(({ role }) => FIELDS.includes(role));
  const ids = fields.map(({ id }) => id);
  return (
    element.role === 'button' &&
    element.state.tabindex === '-1' &&
    audit.session.call('isBeside', element.id, ids)
  );
}

/** What a click would be aimed at: the control, or a part of the widget that is not yet chosen. */
function partToClick(audit: Audit, element: PageElement): PageElement {
  if (!COMPOSITES.includes(element.role)) return element;
  const parts = audit.page
    .inside(element)
    .filter(({ role, isDisabled }) => [...CONTROLS, 'gridcell'].includes(role) && !isDisabled);
  const unchosen = parts.filter(
    ({ state }) => state.selected !== 'true' && state.checked !== 'true',
  );
  return unchosen[Math.floor(unchosen.length / 2)] ?? parts[0] ?? element;
}

/** `stops` are those that the walk with Tab did reach. */
export async function checkUnreached(
  audit: Audit,
  element: PageElement,
  stops: PageElement[],
): Promise<Attempt> {
  const note = (message: string): Promise<Attempt> =>
    audit.report(UNREACHABLE, element, message, { severity: 'note' });
  await audit.reset();
  const part = partToClick(audit, element);
  // A button that no pointer can get at either is there for a screen reader on a touch screen.
  const isAimable = (await audit.session.call('aimAt', part.id, false)) !== null;
  if (!isAimable && element.state.tabindex === '-1' && !FIELDS.includes(element.role))
    return 'inapplicable';
  const isBesideField = await isFieldButton(audit, element);
  const opensList = element.state.haspopup || element.state.expanded || element.controls.length > 0;
  if (isBesideField && opensList) return 'inapplicable';

  const ids = stops.map(({ id }) => id);
  const nearest = (await audit.session.call('byNearness', element.id, ids)).outside;
  const starts = nearest.slice(0, MOST_STARTS).flatMap((id) => audit.page.get(id) ?? []);
  let isInRovingGroup = false;
  for (const start of starts) {
    const steered = await steerTo(audit, element, start);
    if (steered === 'reached') return 'passed';
    isInRovingGroup ||= steered === 'moved';
  }

  await audit.reset();
  const click = await clickResult(audit, part, false);
  const takesText =
    FIELDS.includes(element.role) &&
    element.state.readonly !== 'true' &&
    audit.page.contains(element, audit.page.focused);
  if (!click && !takesText) {
    // Its author has taken it out of the Tab order, and the pointer gets nothing from it either.
    if (element.state.tabindex === '-1' || element.state.current) return 'inapplicable';
    await audit.reset();
    return note(`Tab never reaches it, and a click showed no effect. If it has one: ${FIX}`);
  }
  if (click && (await keyFor(audit, part, click))) return 'passed';

  await audit.reset();
  if (isBesideField)
    return note('Tab skips it. That is right only if a key in the field beside it does the same.');
  if (isInRovingGroup)
    return note('Tab skips it. The arrow keys move among its neighbours, but did not get to it.');
  return audit.report(UNREACHABLE, element, `Tab never reaches it. ${FIX}`, {
    steps: [...audit.steps, 'Tab through every stop'],
  });
}
