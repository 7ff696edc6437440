import type { PageElement } from '../../../../page/snapshot.ts';
import { isClosed, type OpenPopup } from '../../../explorer/popups.ts';
import type { Position } from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import { modalExample } from '../examples.ts';
import { comeBackIn, walk, WAYS } from '../reach/walk.ts';
import { fault, PASSED, untestable, type Scope, type Verdicts } from '../verdict.ts';
import { checkPageIsBack, isBackOn, pressEscape } from './closing.ts';

export const MODAL_FOCUS: Rule = {
  id: 'modal-focus',
  basis: 'apg',
  finds: 'A modal does not take focus.',
  why: 'Focus stays on the page behind, so a screen reader says nothing and the keys go to controls that are covered.',
  fix: 'Focus something in the dialog as it opens. `<dialog>` with `showModal()` does that.',
  example: modalExample('focus'),
};

export const MODAL_CONTAINMENT: Rule = {
  id: 'modal-containment',
  basis: 'apg',
  finds: 'Tab leaves a modal for the page behind.',
  why: 'A keyboard user tabs out to controls that the dialog covers, and cannot see where they are.',
  fix: 'Make the page behind `inert`, or keep Tab among the dialog’s controls. `<dialog>` with `showModal()` does that.',
  example: modalExample('Tab'),
};

export const MODAL_ESCAPE: Rule = {
  id: 'modal-escape',
  basis: 'apg',
  finds: 'Escape does not close a modal.',
  why: 'Escape is how keyboard and screen reader users leave a dialog. Without it they have to hunt for a button.',
  fix: 'Close it on Escape. `<dialog>` with `showModal()` does that.',
  example: modalExample('Escape'),
};

export const MODAL_RETURN: Rule = {
  id: 'modal-return',
  basis: 'apg',
  finds: 'A closed modal does not give focus back.',
  why: 'When the dialog closes, a keyboard user loses their place on the page.',
  fix: 'Give focus back to what opened it. `<dialog>` with `showModal()` does that.',
  example: modalExample('return'),
};

/** A wrapper of the modal may hold focus for it. */
const isBehind = ({ page }: Position): boolean =>
  !!page.focused?.isBehindModal && !page.contains(page.focused, page.modal);

async function* checkContainment({ explorer }: Scope, modal: PageElement, at: Position): Verdicts {
  for (const [key] of WAYS) {
    const isOut = (each: Position): boolean => !each.page.get(modal.id) || isBehind(each);
    const walked = await walk(explorer, at, key, (_, last) => isOut(last));
    const last = await comeBackIn(explorer, walked.last);
    if (!isBehind(last)) continue;
    const message = `${key} takes focus out of it, to the page behind. Use <dialog> with showModal(), or make the rest of the page inert.`;
    return yield fault(MODAL_CONTAINMENT, modal, last, message, { key });
  }
  yield PASSED;
}

async function* checkClosing(scope: Scope, open: OpenPopup, at: Position): Verdicts {
  const { explorer } = scope;
  const { popup, wasClosed } = open;
  const step = await pressEscape(explorer, open, at);
  const { page } = step;
  if (!isClosed(page, open)) {
    // A story may hold a dialog open with a fixed prop, and an alert may insist on an answer.
    const isSure = wasClosed && popup.role !== 'alertdialog';
    const expected = 'Escape should close it';
    const message = `${expected}, and does not. Handle that key.`;
    return yield fault(MODAL_ESCAPE, popup, step, message, { expected, isSure });
  }
  // While the modal was open, what the play had clicked was shut out.
  const opener = open.opener ?? page.get(await explorer.ask(step, 'lastClicked'));
  if (!opener) {
    const reason = 'What opened it is unknown, so where focus returns to was not checked.';
    return yield untestable(reason, MODAL_RETURN, popup);
  }
  const back = page.get(opener.id);
  const canReturn = back?.isFocusable && !back.isBehindModal;
  if (canReturn ? isBackOn(page, opener) : !page.isFocusOnBody)
    return yield* checkPageIsBack(scope, step);
  const message = canReturn
    ? `When it closes, focus should return to ${opener.target}. Move it there.`
    : `When it closes, focus falls to <body>, as ${opener.target} cannot take it. Move focus to a control nearby.`;
  // Focus that is put on another control may follow the flow of the work.
  yield fault(MODAL_RETURN, popup, step, message, { isSure: wasClosed && page.isFocusOnBody });
}

export async function* checkModal(scope: Scope, open: OpenPopup): Verdicts {
  const { explorer, start } = scope;
  let at: Position | null = start;
  if (!start.page.focused || isBehind(start)) {
    const message =
      'It opens, but focus stays outside it. Move focus to its first control, or to the dialog itself.';
    // A story may draw a dialog's markup for its looks alone, with nothing that opens it.
    yield fault(MODAL_FOCUS, open.popup, start, message, {
      isSure: open.wasClosed || !!open.opener,
    });
    const [first] = start.page.tabStops;
    at = first ? await explorer.focus(start, first) : null;
  }
  const reason = 'It has no tab stop that takes focus, so Tab was not tried in it.';
  if (at) yield* checkContainment(scope, open.popup, at);
  else yield untestable(reason, MODAL_CONTAINMENT, open.popup);
  yield* checkClosing(scope, open, at ?? start);
}
