// What the widgets with one tab stop share: the way in, the table, and the way out.
import { CONTROLS, MEMBERS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { type Position } from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import { rovingExample } from '../examples.ts';
import { checkDisabled } from '../laws/disabled.ts';
import { checkEscape, checkTabOut } from '../popups/closing.ts';
import { UNREACHABLE } from '../reach/unreached.ts';
import { walk, type Stop } from '../reach/walk.ts';
import { fault, unfocused, untestable, type Scope, type Verdicts } from '../verdict.ts';
import { currentItem, type Line } from './line.ts';
import { pressRows, probe, type Row } from './table.ts';

const MARKUP = `
  <div role="tablist">
    <button role="tab" aria-selected="true" tabindex="0">Figs</button>
-   <button role="tab" aria-selected="false" tabindex="0">Plums</button>
+   <button role="tab" aria-selected="false" tabindex="-1">Plums</button>
  </div>
`;

export const MANY_TAB_STOPS: Rule = {
  id: 'many-tab-stops',
  basis: 'apg',
  finds: 'Tab stops at each item of a tree, menu or the like.',
  why: 'A keyboard user has to press Tab once for each item to get past the widget.',
  fix: 'Give one item `tabindex="0"` and the others -1, and move that stop with the arrow keys.',
  example: rovingExample(MARKUP, ['ArrowRight', 'ArrowLeft'], 'roving'),
};

/** Puts focus where Tab would. A widget with no way in is left to the Tab walk to report. */
export async function* enter(
  scope: Scope,
  rule: Rule,
  widget: PageElement,
): Verdicts<Position | null> {
  const { explorer, start, open } = scope;
  const { page } = start;
  const isInside = (at: Position | null): boolean => !!at?.page.contains(widget, at.page.current);
  // A click may put focus on a part that no key leads to.
  const isByClick = !open && start.path.at(-1)?.kind === 'click';
  if (isInside(start) && !isByClick) {
    if (widget.role === 'toolbar' || page.current?.role !== 'textbox') return start;
    const reason = 'A field in it has focus and takes the keys, so its own were not pressed.';
    yield untestable(reason, rule, widget);
    return null;
  }
  // A menu or a list that a key has opened takes focus, at once or with the next key.
  if (open?.popup.id === widget.id && open.wasClosed) {
    const step = await explorer.press(start, 'ArrowDown');
    if (isInside(step)) return step;
    const message = 'It opens, but focus stays outside it. Move focus to its first item.';
    yield fault(rule, widget, step, message);
    return null;
  }
  const stops = page.tabStops.filter((each) => page.contains(widget, each));
  const stop = stops.find(({ state }) => state.checked === 'true') ?? stops[0];
  const focused = stop ? await explorer.focus(start, stop) : null;
  if (isInside(focused)) return focused;
  yield unfocused(rule, widget);
  return null;
}

/** A roving tabindex may leave no stop at all, once the keys have moved it. */
async function* checkWayBack({ explorer }: Scope, widget: PageElement, at: Position): Verdicts {
  const { page } = at;
  if ([page.get(widget.id), ...page.inside(widget)].some((each) => each?.isTabStop)) return;
  const out = await explorer.press(at, 'Tab');
  if (!out.page.get(widget.id) || out.page.contains(widget, out.page.focused)) return;
  const back = await explorer.press(out, 'Shift+Tab');
  if (back.page.contains(widget, back.page.focused)) return;
  const message =
    'Once the arrow keys have moved in it, Tab cannot get back in. Keep tabindex="0" on one of its items.';
  yield fault(UNREACHABLE, widget, back, message, { key: 'Shift+Tab' });
}

/** An item may have a few stops of its own, such as the links in a row. */
const MOST_STOPS_IN_AN_ITEM = 5;

/** One key leaves a widget, from wherever its own keys have led. */
async function* checkWayOut(
  { explorer }: Scope,
  widget: PageElement,
  visited: Position[],
): Verdicts {
  const roles = widget.role === 'toolbar' ? CONTROLS : ['row', ...MEMBERS];
  const itemOf = (page: PageSnapshot, element?: PageElement): PageElement | undefined =>
    element && page.owner(element)?.id === widget.id ? page.closest(element, roles) : undefined;
  for (const at of visited) {
    const { page } = at;
    const own = itemOf(page, page.focused);
    const stops = page.tabStops.filter((each) => itemOf(page, each));
    const other = stops.find((each) => itemOf(page, each) !== own);
    // The Authoring Practices may leave the one stop on the item that is selected, or is this page.
    const isAllowed =
      stops.length === 1 && (other?.state.selected === 'true' || other?.state.current);
    if (!own || !other || isAllowed) continue;
    const key = page.elements.indexOf(other) > page.elements.indexOf(own) ? 'Tab' : 'Shift+Tab';
    const hasLeftItem = (stops: Stop[], last: Position): boolean =>
      stops.length > MOST_STOPS_IN_AN_ITEM || itemOf(last.page, last.page.focused)?.id !== own.id;
    const { last } = await walk(explorer, at, key, hasLeftItem);
    const reached = itemOf(last.page, last.page.focused);
    if (!reached || reached.id === own.id) return;
    const message =
      at === visited[0]
        ? 'Tab stops at each of its items. Give one tabindex="0" and the others tabindex="-1".'
        : `The arrow keys leave a tab stop behind, so ${key} stays in it. Move tabindex="0" with focus.`;
    // A toolbar may hold a field, which needs the arrow keys for itself.
    const isSure = widget.role !== 'toolbar';
    return yield fault(MANY_TAB_STOPS, widget, last, message, { isSure });
  }
}

/** Enters a widget, presses the keys of its table and leaves it. Gives where the keys have led. */
export async function* checkComposite(
  scope: Scope,
  rule: Rule,
  line: Line,
  rows: Row[],
): Verdicts<Position[]> {
  const { widget } = line;
  const entry = yield* enter(scope, rule, widget);
  if (!entry) return [];
  const isOnItem = (page: PageSnapshot): boolean => currentItem(page, line) !== undefined;
  const table = { rule, widget, rows: [...rows, probe('Delete', isOnItem)] };
  const visited = (yield* pressRows(scope, table, entry)) ?? [entry];
  const inside = visited.filter(({ page }) => page.contains(widget, page.focused));
  const disabled = inside.find(({ page }) => isOnItem(page) && page.current?.isDisabled);
  if (disabled) yield* checkDisabled(scope, disabled);

  if (scope.open?.popup.id === widget.id) {
    yield* checkEscape(
      scope,
      rule,
      scope.open,
      visited.slice(1, 2).find((at) => inside.includes(at)) ?? entry,
    );
    yield* checkTabOut(scope, rule, scope.open);
  } else {
    yield* checkWayOut(scope, widget, inside);
    yield* checkWayBack(scope, widget, inside.at(-1) ?? entry);
  }
  return visited;
}
