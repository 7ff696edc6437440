// Notices what a key has opened, and queues it as a state of its own.
import { POPUPS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { Audit, OpenPopup } from './audit.ts';

/** The dialog, menu or other layer that is in `after` and was not in `before`. */
export function newPopup(
  before: PageSnapshot,
  after: PageSnapshot,
  opener: PageElement,
): PageElement | undefined {
  if (after.modal && after.modal.id !== before.modal?.id) return after.modal;
  const added = after.elements.filter(({ id, isFocusGuard }) => !before.get(id) && !isFocusGuard);
  // The rows of a windowed list are positioned too.
  const isAnnounced = opener.state.haspopup || after.get(opener.id)?.state.expanded === 'true';
  const isInNewLayer = ({ layer, isFixed }: PageElement): boolean =>
    layer !== null &&
    (isFixed || !!isAnnounced) &&
    before.elements.every((each) => each.layer !== layer);
  const isPopup = ({ role, layer }: PageElement): boolean =>
    POPUPS.includes(role) && (layer !== null || !!opener.state.haspopup);
  return added.find(isPopup) ?? added.find(isInNewLayer);
}

/** Call it straight after the key, with the page as it was before. */
export function queueState(
  audit: Audit,
  before: PageSnapshot,
  opener: PageElement,
  popup?: PageElement,
): void {
  const { exploration, state, mode } = audit.context;
  exploration.add({
    moves: [...(state?.moves ?? []), ...audit.movesToStart, ...audit.moves],
    opener,
    popup: popup?.id,
    stopsBefore: before.tabStops.filter((each) => !before.owner(each)),
    from: state,
    mode: mode.name,
  });
}

/** Presses a key on the focused element, and queues whatever that opens. Gives the popup, if any. */
export async function pressToOpen(
  audit: Audit,
  opener: PageElement,
  key: string,
): Promise<PageElement | undefined> {
  const before = audit.page;
  await audit.pressAndKeepsFocus(key);
  if (opener.state.haspopup)
    await audit.eventually((page) => newPopup(before, page, opener) !== undefined);
  const popup = newPopup(before, audit.page, opener);
  const hasExpanded =
    opener.state.expanded === 'false' &&
    audit.page.get(opener.id)?.state.expanded === 'true' &&
    (await audit.session.call('hasShownMore'));
  if (popup || hasExpanded) queueState(audit, before, opener, popup);
  return popup;
}

/** The popup that a story shows where its play ends. */
export async function popupAtStart(audit: Audit): Promise<OpenPopup | undefined> {
  const { page } = audit;
  const popups = page.withRole(...POPUPS).filter(({ layer }) => layer !== null);
  // With no role, it is a layer that an expanded button says it controls.
  const isControlled = ({ layer, isFocusGuard }: PageElement): boolean =>
    layer !== null &&
    !isFocusGuard &&
    page.elements.some(
      (each) =>
        each.state.expanded === 'true' && each.layer !== layer && each.controls.includes(layer),
    );
  const popup =
    page.modal ??
    popups.find((each) => page.contains(each, page.current)) ??
    popups.find((each) => page.openerOf(each)) ??
    page.elements.find(isControlled);
  if (!popup) return undefined;
  const opener = page.openerOf(popup);
  // A list in a positioned panel is no popup just because it has focus.
  if (!opener && popup !== page.modal && popup.role === 'listbox') return undefined;
  const clicked = await audit.session.call('lastClicked');
  const isOpenedByPlay =
    clicked !== null && (opener ? clicked === opener.id : popup === page.modal);
  return { popup, opener, wasClosed: isOpenedByPlay };
}

/** Whether an element is in a popup, or in the same layer beside it. */
export function isInPopup(
  page: PageSnapshot,
  { popup, opener }: OpenPopup,
  element: PageElement | undefined,
): boolean {
  if (!element) return false;
  if (popup.id === page.modal?.id) return !element.isBehindModal;
  const hasOwnLayer = popup.layer !== null && popup.layer !== opener?.layer;
  return page.contains(popup, element) || (hasOwnLayer && element.layer === popup.layer);
}
