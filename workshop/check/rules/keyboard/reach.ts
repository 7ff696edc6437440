// The walks with Tab and Shift+Tab.
import { COMPOSITES, CONTROLS } from '../../../contract/roles.ts';
import { uniqueBy } from '../../../lib/group-by.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Audit } from './audit.ts';
import { checkOrder } from './order.ts';
import { walk } from './tab-walk.ts';
import { leaveLoop } from './trap.ts';
import { FIX, checkUnreached, UNREACHABLE } from './unreached.ts';

export const NEEDLESS_STOP: Rule = {
  id: 'needless-stop',
  basis: 'advice',
  level: 'note',
  finds: 'A tab stop has no role and nothing to do.',
  why: 'Each stop costs a keyboard user a press, and this one gives nothing for it. Screen readers can read text without it.',
  fix: 'Remove the `tabindex`.',
  example: pageExample(`
- <p tabindex="0">Figs are in season.</p>
+ <p>Figs are in season.</p>
`),
};

export const ACCESS_KEY: Rule = {
  id: 'access-key',
  basis: 'advice',
  level: 'note',
  finds: 'An `accesskey` may take a screen reader’s key.',
  why: 'The same keys may belong to the browser or to a screen reader, whose users then lose one or the other.',
  fix: 'Remove the `accesskey`, or let people choose their own shortcuts.',
  example: pageExample(`
- <button accesskey="s">Save</button>
+ <button>Save</button>
`),
};

/** What Tab must get to: each control, and each widget that the arrow keys then move in. */
function mustBeTabbable(page: PageSnapshot, elements: PageElement[]): PageElement[] {
  return elements.filter((element) => {
    const { role, layer, isDisabled, isAriaHidden, isFocusGuard } = element;
    if (isDisabled || isAriaHidden || isFocusGuard || page.owner(element)) return false;
    if (!COMPOSITES.includes(role)) return CONTROLS.includes(role);
    const hasParts = page
      .inside(element)
      .some(
        (each) =>
          !each.isDisabled && (each.isFocusable || each.pointer || CONTROLS.includes(each.role)),
      );
    // The patterns of popups have their own ways in.
    const isPopup =
      page.comboboxOf(element) ||
      (['menu', 'listbox'].includes(role) && (layer !== null || page.openerOf(element)));
    return hasParts && !isPopup;
  });
}

function isReached(page: PageSnapshot, element: PageElement, stops: PageElement[]): boolean {
  const { role, state, isNative } = element;
  const standsIn = (stop: PageElement): boolean =>
    (role === 'radio' && isNative && stop.role === 'radio' && stop.state.name === state.name) ||
    (role === 'link' && !!state.href && stop.state.href === state.href) ||
    // A custom element may take focus for the control that it draws.
    (stop.tag.includes('-') && stop.id === element.parent);
  return stops.some((stop) => page.contains(element, page.get(stop.id)) || standsIn(stop));
}

function skipLongWalk(audit: Audit, key: string, stops: PageElement[]): void {
  const reason = `The walk with ${key} was given up after ${stops.length} stops, as the page kept adding more, so what it reaches was not checked.`;
  audit.skip(null, null, reason);
}

/** Null if focus is trapped, as nothing beyond the trap can then be judged. */
async function stopsAlong(audit: Audit, key: string): Promise<PageElement[] | null> {
  const { stops, end } = await walk(audit, key);
  if (end === 'too-long') {
    skipLongWalk(audit, key, stops);
    return null;
  }
  const beyond = end === 'looped' ? await leaveLoop(audit, key, stops) : [];
  if (beyond) return [...stops, ...beyond];
  const reason = `Focus is trapped, so what ${key} reaches beyond the trap, and in which order, was not checked.`;
  audit.skip(null, null, reason);
  return null;
}

async function checkMissed(
  audit: Audit,
  missed: PageElement[],
  stops: PageElement[],
): Promise<void> {
  for (const element of uniqueBy(missed, ({ kind }) => kind))
    await checkUnreached(audit, element, stops);
}

/** Walks the whole page both ways. Gives the stops of the walk forward. */
export async function checkPageReach(
  audit: Audit,
  elements: PageElement[],
): Promise<PageElement[]> {
  const { page } = audit;
  const walks: PageElement[][] = [];
  // An element that disappears when focus moves, such as a field being edited, is not one Tab missed.
  const gone = new Set<number>();
  for (const [key, end] of [
    ['Tab', 'before'],
    ['Shift+Tab', 'after'],
  ] as const) {
    if (audit.page.elements.length !== page.elements.length) await audit.reset();
    await audit.startFrom(end);
    for (const { id } of elements) if (!audit.page.get(id)) gone.add(id);
    const stops = await stopsAlong(audit, key);
    if (!stops) return walks[0] ?? [];
    if (key === 'Tab') await checkOrder(audit, page, stops);
    walks.push(stops);
  }
  const [forward = [], backward = []] = walks;
  const needed = mustBeTabbable(page, elements).filter(({ id }) => !gone.has(id));
  const skipped = needed.find(
    (each) =>
      each.layer === null &&
      isReached(page, each, forward) &&
      !isReached(page, each, backward) &&
      audit.page.get(each.id),
  );
  if (skipped) {
    const message = `Shift+Tab never reaches it. ${FIX}`;
    await audit.report(UNREACHABLE, skipped, message, { key: 'Shift+Tab' });
  }
  const missed = needed.filter((each) => !isReached(page, each, forward));
  await checkMissed(audit, missed, forward);
  return forward;
}

/** A walk that starts in the middle of a modal comes round to its first stop, which is no fault of order. */
function beforeWrapping(page: PageSnapshot, stops: PageElement[]): PageElement[] {
  const order = page.elements.map(({ id }) => id);
  const [first] = stops.map(({ id }) => order.indexOf(id));
  const wrapsAt = stops.findIndex(({ id }, at) => at > 0 && order.indexOf(id) <= (first ?? 0));
  return wrapsAt < 0 ? stops : stops.slice(0, wrapsAt);
}

/**
 * Walks through what is open, from where focus is. A script that put focus on its first stop might
 * hit a focus guard, and close it.
 */
export async function checkReachWithin(
  audit: Audit,
  elements: PageElement[],
): Promise<PageElement[]> {
  const { page } = audit;
  const needed = mustBeTabbable(page, elements);
  const isOwn = ({ id }: PageElement): boolean => elements.some((each) => each.id === id);
  const start = page.focused ? [page.focused] : [];
  const stops = [...start];
  const missed = (more: PageElement[] = []): PageElement[] =>
    needed.filter((each) => !isReached(page, each, [...stops, ...more]));
  const isOver = (more: PageElement[]): boolean =>
    missed(more).length === 0 || needed.every(({ id }) => !audit.page.get(id));

  for (const key of ['Tab', 'Shift+Tab']) {
    if (missed().length === 0) break;
    await audit.reset();
    const walked = await walk(audit, key, isOver);
    if (walked.end === 'too-long') {
      skipLongWalk(audit, key, walked.stops);
      return stops;
    }
    if (key === 'Tab')
      await checkOrder(
        audit,
        page,
        beforeWrapping(page, [...start, ...walked.stops].filter(isOwn)),
      );
    stops.push(...walked.stops);
  }
  // A popup that focus never gets into is one fault, which its own pattern reports.
  if (stops.some(isOwn) || !audit.open) await checkMissed(audit, missed(), stops);
  return uniqueBy(stops.filter(isOwn), ({ id }) => String(id));
}

/** Notes the tab stops that are allowed, but seldom meant. */
export async function noteOddStops(audit: Audit, stops: PageElement[]): Promise<void> {
  for (const item of uniqueBy(stops, ({ kind }) => kind)) {
    if (item.state.accesskey) {
      const message = `Its accesskey, "${item.state.accesskey}", may take a key from the browser or a screen reader.`;
      await audit.report(ACCESS_KEY, item, message);
    }
    if (
      !item.role &&
      !item.pointer &&
      item.state.tabindex &&
      (await audit.session.call('isPlainText', item.id))
    ) {
      const message = 'It is a tab stop with no role and nothing to do. Remove its tabindex.';
      await audit.report(NEEDLESS_STOP, item, message);
    }
  }
}
