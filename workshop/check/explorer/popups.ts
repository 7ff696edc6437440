// What counts as a popup, and which elements are in one.
import { POPUPS } from '../../contract/roles.ts';
import type { PageElement } from '../../page/snapshot.ts';
import type { Explorer } from './explorer.ts';
import type { PageSnapshot } from './page-snapshot.ts';
import type { Position, Step } from './step.ts';

export interface OpenPopup {
  popup: PageElement;
  opener?: PageElement;
  /** It was seen closed. One that a story shows from the start may be held open by a prop. */
  wasClosed: boolean;
}

/** The dialog, menu or other layer that a step has opened. */
export function newPopup({ from, page }: Step, opener: PageElement): PageElement | undefined {
  const before = from.page;
  if (page.modal && page.modal.id !== before.modal?.id) return page.modal;
  const added = page.elements.filter(
    (each) => !before.get(each.id) && !before.isInert(each) && !each.isFocusGuard,
  );
  const opens = !!opener.state.haspopup || opener.role === 'combobox';
  // The rows of a windowed list are positioned too.
  const isAnnounced = opens || page.get(opener.id)?.state.expanded === 'true';
  const isInNewLayer = ({ role, layer, isFixed }: PageElement): boolean =>
    role !== 'tooltip' &&
    layer !== null &&
    (isFixed || (isAnnounced && !page.closest(opener, ['tree', 'treegrid']))) &&
    before.elements.every((each) => each.layer !== layer);
  const isPopup = ({ role, layer }: PageElement): boolean =>
    POPUPS.includes(role) && (layer !== null || opens);
  return added.find(isPopup) ?? added.find(isInNewLayer);
}

/** The popup that a story shows where its play ends. */
export async function popupAtStart(
  explorer: Explorer,
  start: Position,
): Promise<OpenPopup | undefined> {
  const { page } = start;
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
  const clicked = await explorer.ask(start, 'lastClicked');
  const isOpenedByPlay =
    clicked !== null && (opener ? clicked === opener.id : popup === page.modal);
  return { popup, opener, wasClosed: isOpenedByPlay };
}

export const isClosed = (page: PageSnapshot, { popup }: OpenPopup): boolean => !page.get(popup.id);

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
