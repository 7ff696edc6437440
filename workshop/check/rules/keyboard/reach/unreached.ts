// What Tab does not get to may have another way in, or nothing to do.
import { sideOf, type Box } from '../../../../contract/geometry.ts';
import { COMPOSITES, CONTROLS, FIELDS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import { isChosen, type PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { hasMoved, type Position, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { clickResult, keyLikeClick } from '../pointer/click.ts';
import { hasUntoldKeys } from '../pointer/search.ts';
import { fault, PASSED, type Fault, type Scope, type Verdicts } from '../verdict.ts';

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

export const MAKE_IT_A_STOP =
  'Make it a native control with no negative tabindex, or give it tabindex="0".';
/** Enough to cross a month in a calendar. */
const MOST_ARROWS = 45;
const MOST_STARTS = 2;

/** The arrows that lead from one box toward another, the likeliest first. */
function arrowsToward(from: Box, to: Box): string[] {
  const side = sideOf(to, from, 'y');
  if (side === 'after') return ['ArrowDown', 'ArrowRight'];
  if (side === 'before') return ['ArrowUp', 'ArrowLeft'];
  return to.x > from.x ? ['ArrowRight', 'ArrowDown'] : ['ArrowLeft', 'ArrowUp'];
}

/** A group with no role may still move focus with the arrow keys. */
async function steerTo(
  explorer: Explorer,
  element: PageElement,
  from: Position | null,
): Promise<'reached' | 'moved' | 'stayed'> {
  // A calendar draws a day of the next month as another element, once it has turned the page.
  const isThere = ({ id, role, name }: PageElement): boolean =>
    id === element.id || (name !== '' && name === element.name && role === element.role);
  const pressed = new Set<string>();
  let isAmongNeighbours = false;
  for (let at = from; at?.page.current && pressed.size < MOST_ARROWS;) {
    const { id, name, box } = at.page.current;
    const arrows = arrowsToward(box, (at.page.get(element.id) ?? element).box);
    const key = arrows.find((each) => !pressed.has(each + id + name));
    if (!key) break;
    pressed.add(key + id + name);
    const step: Step = await explorer.press(at, key);
    if (step.page.ancestry(step.page.current).some(isThere)) return 'reached';
    const isAlike = hasMoved(step) && step.page.current?.role === element.role;
    isAmongNeighbours ||= isAlike || hasUntoldKeys(step, element);
    at = step;
  }
  return isAmongNeighbours ? 'moved' : 'stayed';
}

/** What a click would be aimed at: the control, or a part of the widget that is not yet chosen. */
function partToClick(page: PageSnapshot, element: PageElement): PageElement {
  if (!COMPOSITES.includes(element.role)) return element;
  const parts = page
    .inside(element)
    .filter(({ role, isDisabled }) => [...CONTROLS, 'gridcell'].includes(role) && !isDisabled);
  const unchosen = parts.filter((each) => !isChosen(each));
  return unchosen[Math.floor(unchosen.length / 2)] ?? parts[0] ?? element;
}

/** `stops` are those that a walk with Tab did reach, and `end` is where it ended. */
export async function* checkUnreached(
  scope: Scope,
  element: PageElement,
  stops: PageElement[],
  end: Position,
): Verdicts {
  const { explorer, start } = scope;
  const { page } = start;
  const { id, role, state } = element;
  const note = (message: string): Fault =>
    fault(UNREACHABLE, element, end, message, { isSure: false });
  const part = partToClick(page, element);
  const isTakenOut = state.tabindex === '-1';
  // The buttons of a combobox, a number field or a search field do what the field's keys do.
  const fields = page.tabStops.filter((each) => FIELDS.includes(each.role)).map((each) => each.id);
  const isBesideField =
    role === 'button' && isTakenOut && (await explorer.ask(start, 'isBeside', id, fields));
  if (isBesideField && (state.haspopup || state.expanded || element.controls.length > 0)) return;
  // A button that no pointer can get at either is there for a screen reader on a touch screen.
  if (isTakenOut && !FIELDS.includes(role) && !(await explorer.point(start, part))) return;

  const { outside } = await explorer.ask(
    start,
    'byNearness',
    id,
    stops.map((each) => each.id),
  );
  let isInRovingGroup = false;
  for (const stop of outside.slice(0, MOST_STARTS).flatMap((each) => page.get(each) ?? [])) {
    const steered = await steerTo(explorer, element, await explorer.focus(start, stop));
    if (steered === 'reached') return yield PASSED;
    isInRovingGroup ||= steered === 'moved';
  }

  const click = await clickResult(scope, part, false);
  const clicked = (await explorer.click(start, part))?.page;
  const takesText =
    FIELDS.includes(role) &&
    state.readonly !== 'true' &&
    clicked?.contains(element, clicked.focused);
  if (!click && !takesText) {
    // Its author has taken it out of the Tab order, and the pointer gets nothing from it either.
    if (isTakenOut || state.current) return;
    return yield note(
      `Tab never reaches it, and a click showed no effect. If it has one: ${MAKE_IT_A_STOP}`,
    );
  }
  const search = click && (await keyLikeClick(scope, part, click));
  if (search?.found) return yield PASSED;
  if (isBesideField)
    return yield note(
      'Tab skips it. That is right only if a key in the field beside it does the same.',
    );
  if (isInRovingGroup)
    return yield note(
      'Tab skips it. The arrow keys move among its neighbours, but did not get to it.',
    );
  const evidence = click && search ? [click.step, ...search.tried] : [];
  yield fault(UNREACHABLE, element, end, `Tab never reaches it. ${MAKE_IT_A_STOP}`, { evidence });
}
