// A state is tried whole, unless it starts with a popup open: then the page behind is a part of its own.
import { CONTROLS } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { isByKeys } from '../../../session/input.ts';
import { isClosed, isInPopup, popupAtStart, type OpenPopup } from '../../explorer/popups.ts';
import { elementsShownAt, widgetsGrownBy } from '../../explorer/states.ts';
import { isStep } from '../../explorer/step.ts';
import type { AuditContext } from './audit.ts';
import type { Scope } from './verdict.ts';

/** Some of a state's elements, which are tried from one start. */
export interface Part {
  scope: Scope;
  elements: PageElement[];
  /** Tab walks the whole page, and not just through what a step has opened. */
  isPage: boolean;
}

/** While a popup is open, a person cannot use the page behind it, so Escape comes first. */
async function pageBehind({ explorer, start }: Scope, open: OpenPopup): Promise<Part | undefined> {
  const { page } = start;
  const closed = await explorer.press(start, 'Escape');
  if (isClosed(closed.page, open)) {
    const { elements, modal } = closed.page;
    return modal ? undefined : { scope: { explorer, start: closed }, elements, isPage: true };
  }
  // The opener of a popup that is held open can do nothing more.
  const elements = page.elements.filter(
    (each) => !isInPopup(page, open, each) && each.id !== open.opener?.id,
  );
  const hasControls = elements.some(({ role, pointer }) => CONTROLS.includes(role) || pointer);
  return hasControls ? { scope: { explorer, start, open }, elements, isPage: true } : undefined;
}

export async function* partsOf({ explorer, state }: AuditContext): AsyncGenerator<Part> {
  const start = await explorer.at(state);
  const { page } = start;
  if (state && isStep(start)) {
    const elements = [...widgetsGrownBy(start), ...elementsShownAt(start)];
    const popup = page.get(state.popup) ?? elements.find((each) => each === page.modal);
    const before = start.from.page.get(state.opener.id);
    const opener = before?.isFocusable || isByKeys(start.input) ? before : undefined;
    const open = popup && { popup, opener, wasClosed: true };
    return yield { scope: { explorer, start, open }, elements, isPage: false };
  }
  const open = await popupAtStart(explorer, start);
  const scope = { explorer, start, open };
  const elements = page.elements.filter((each) => !open || isInPopup(page, open, each));
  yield { scope, elements, isPage: !open };
  const behind = open && (await pageBehind(scope, open));
  if (behind) yield behind;
}

/** The ids of all that a part shows, which is more than its controls. */
export function idsOf({ scope: { start }, elements }: Part): number[] {
  return [...start.shown, ...elements].map(({ id }) => id);
}
