import { COMPOSITES, DIALOGS, MEMBERS } from '../../../contract/roles.ts';
import { uniqueBy } from '../../../lib/group-by.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { elementsShownAt } from '../../explorer/states.ts';
import type { CheckContext, RuleSet } from '../../model/context.ts';
import { RingMeter } from './ring-meter.ts';
import { checkRing, RING_RULES } from './ring.ts';
import { byArrows, byEscape, byTab, prepareForRings } from './routes.ts';

/** The menu or the list of options that floats around an element. */
function floatingList(page: PageSnapshot, element?: PageElement): PageElement | undefined {
  const list = page.closest(element, ['menu', 'listbox']);
  // What opened it may be inert by now.
  const hasTakenFocus = list && list.layer !== null && page.contains(list, page.current);
  return list && (page.openerOf(list) || hasTakenFocus) ? list : undefined;
}

function stopsOf(page: PageSnapshot, own: Set<PageElement>): PageElement[] {
  const { focused, tabStops } = page;
  const member = focused && MEMBERS.includes(focused.role) ? [focused] : [];
  // Tab stops at the checked one of a group of radios, and the arrows check as they move.
  const isPassedOver = ({ role, isNative, state }: PageElement): boolean =>
    role === 'radio' &&
    isNative &&
    state.checked === 'false' &&
    tabStops.some((each) => each.state.name === state.name && each.state.checked === 'true');
  return [...tabStops, ...member].filter(
    (each) =>
      !isPassedOver(each) &&
      own.has(each) &&
      each.tag !== 'iframe' &&
      !DIALOGS.includes(each.role) &&
      !floatingList(page, each),
  );
}

/** Where the arrow keys start from, for each widget whose items Tab's ring says nothing about. */
function arrowStartsOf(page: PageSnapshot, own: Set<PageElement>): PageElement[] {
  const hasItems = (widget: PageElement): boolean =>
    page.inside(widget).filter(({ role, isDisabled }) => MEMBERS.includes(role) && !isDisabled)
      .length > 1;
  const starts = page
    .withRole(...COMPOSITES)
    .filter((widget) => own.has(widget) && hasItems(widget))
    .flatMap((widget) => {
      const box = page.comboboxOf(widget);
      if (page.contains(widget, page.current) && floatingList(page, widget))
        return page.focused ?? [];
      if (box && !box.isBehindModal) return box;
      if (floatingList(page, widget)) return page.focused ?? [];
      // One that is a tab stop itself keeps DOM focus, and names an active descendant.
      const hasOwnStops = page.inside(widget).some(({ isFocusable }) => isFocusable);
      return widget.isTabStop && !hasOwnStops ? widget : [];
    });
  return uniqueBy(starts, ({ kind }) => kind);
}

async function checkRings(context: CheckContext): Promise<void> {
  const { session, state, mode, inapplicable, untestable } = context;
  const position = await context.explorer.at(state);
  const { page } = position;
  const own = new Set(elementsShownAt(position));
  const stops = stopsOf(page, own);
  const variants = await session.call(
    'ringVariants',
    stops.map(({ id }) => id),
  );
  const kinds = uniqueBy(stops, (stop) => stop.kind + variants[stops.indexOf(stop)]);
  const starts = arrowStartsOf(page, own);
  if (kinds.length + starts.length === 0 && !state) return inapplicable();
  await prepareForRings(session);
  const meter = new RingMeter(
    session,
    stops.map(({ box }) => box),
  );

  for (const stop of kinds) {
    // What focus brings into view may stay only while focus is where it was.
    const others = [page.focused ?? [], stops].flat();
    const other = others.findLast(({ id, layer }) => id !== stop.id && layer === stop.layer);
    const reason =
      'It would not take focus, or not give it up, so its focus ring could not be measured.';
    await checkRing(context, meter, byTab(context, stop, other), () =>
      untestable(reason, { target: stop.target }),
    );
  }
  for (const start of starts) {
    const reason =
      'The arrow keys did not move between its items, so their mark of focus was not measured.';
    await checkRing(context, meter, byArrows(context, start, start === page.focused), () =>
      untestable(reason, { target: start.target }),
    );
  }
  if (state?.popup === undefined || state.mode !== mode.name) return inapplicable();
  // If Escape does not close it, or loses focus, the keyboard check says so.
  await checkRing(context, meter, byEscape(context, state.popup), inapplicable);
}

export const focusRings: RuleSet = {
  check: 'focus',
  rules: RING_RULES,
  runs: 'in-each-state',
  run: checkRings,
};
