import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit, OpenPopup } from './audit.ts';
import { checkPageIsBack, isBackOn, isClosed } from './closing.ts';

export const MODAL_FOCUS: Rule = {
  id: 'modal-focus',
  basis: 'apg',
  finds: 'A modal does not take focus.',
  why: 'Focus stays on the page behind, so a screen reader says nothing and the keys go to controls that are covered.',
  fix: 'Focus something in the dialog as it opens. `<dialog>` with `showModal()` does that.',
  example: pageExample(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
+     dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
      if (event.key === 'Tab') event.preventDefault();
      if (event.key === 'Escape') {
        dialog.hidden = true;
        button.focus();
      }
    };
  </script>
`),
};

export const MODAL_CONTAINMENT: Rule = {
  id: 'modal-containment',
  basis: 'apg',
  finds: 'Tab leaves a modal for the page behind.',
  why: 'A keyboard user tabs out to controls that the dialog covers, and cannot see where they are.',
  fix: 'Make the page behind `inert`, or keep Tab among the dialog’s controls. `<dialog>` with `showModal()` does that.',
  example: pageExample(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <a href="/help">Help</a>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
      dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
+     if (event.key === 'Tab') event.preventDefault();
      if (event.key === 'Escape') {
        dialog.hidden = true;
        button.focus();
      }
    };
  </script>
`),
};

export const MODAL_ESCAPE: Rule = {
  id: 'modal-escape',
  basis: 'apg',
  finds: 'Escape does not close a modal.',
  why: 'Escape is how keyboard and screen reader users leave a dialog. Without it they have to hunt for a button.',
  fix: 'Close it on Escape. `<dialog>` with `showModal()` does that.',
  example: pageExample(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
      dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
      if (event.key === 'Tab') event.preventDefault();
+     if (event.key === 'Escape') {
+       dialog.hidden = true;
+       button.focus();
+     }
    };
  </script>
`),
};

export const MODAL_RETURN: Rule = {
  id: 'modal-return',
  basis: 'apg',
  finds: 'A closed modal does not give focus back.',
  why: 'When the dialog closes, a keyboard user loses their place on the page.',
  fix: 'Give focus back to what opened it. `<dialog>` with `showModal()` does that.',
  example: pageExample(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
      dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
      if (event.key === 'Tab') event.preventDefault();
      if (event.key === 'Escape') {
        dialog.hidden = true;
+       button.focus();
      }
    };
  </script>
`),
};

const MOST_PRESSES = 40;

const isInside = (page: PageSnapshot): boolean =>
  page.focused !== undefined && !page.focused.isBehindModal;

/** Puts focus in a modal that has not taken it, as a person would get there in the end. */
async function goInside(audit: Audit): Promise<boolean> {
  const [first] = audit.page.tabStops;
  if (first && !isInside(audit.page)) await audit.focus(first);
  return isInside(audit.page);
}

/** Presses the key until focus has been once round, or has got out. */
async function checkContainment(audit: Audit, modal: PageElement, key: string): Promise<Attempt> {
  await audit.reset();
  if (!(await goInside(audit))) {
    const reason = 'It has no tab stop that takes focus, so Tab was not tried in it.';
    return audit.skip(MODAL_CONTAINMENT, modal, reason);
  }
  const stops = audit.page.tabStops;
  const edge = key === 'Tab' ? stops.at(-1) : stops[0];
  if (edge && stops.length > MOST_PRESSES / 2) await audit.focus(edge);
  const seen = new Set([audit.page.focused?.id]);
  for (let presses = 0; presses < MOST_PRESSES; presses++) {
    const from = audit.page.focused;
    await audit.pressUnwatched(key);
    // It has closed, so focus is not behind it.
    if (!audit.page.get(modal.id)) return 'passed';
    if (!(await audit.eventually(isInside))) {
      const { focused } = audit.page;
      // A native dialog lets focus out to the browser's own controls, and to nothing else.
      if (!focused && modal.tag === 'dialog') return 'passed';
      if (!focused && !(await audit.session.call('hasStopsBehind', modal.id))) return 'passed';
      const message = `${key} takes focus out of it, to the page behind. Use <dialog> with showModal(), or make the rest of the page inert.`;
      return audit.report(MODAL_CONTAINMENT, modal, message, { key });
    }
    const to = audit.page.focused;
    // A date field has several stops of its own.
    const isInField = to?.id === from?.id && to?.tag === 'input' && stops.length > 1;
    if (seen.has(to?.id) && !isInField) return 'passed';
    seen.add(to?.id);
  }
  return 'passed';
}

async function checkClosing(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const { popup, wasClosed } = open;
  await audit.reset();
  await goInside(audit);
  // The first press may only close a tooltip or a list inside it.
  for (let presses = 0; presses < 2 && !isClosed(audit.page, open); presses++) {
    await audit.pressUnwatched('Escape');
    const hasClosed = await audit.eventually((page) => isClosed(page, open));
    if (!hasClosed && (await audit.wasPassedOn()))
      return audit.skipFixedValue(MODAL_ESCAPE, popup, 'Escape should close it');
  }
  if (!isClosed(audit.page, open)) {
    // A story may hold a dialog open with a fixed prop, and an alert may insist on an answer.
    const isSure = wasClosed && popup.role !== 'alertdialog';
    const message = 'Escape should close it, and does not. Handle that key.';
    return audit.report(MODAL_ESCAPE, popup, message, { severity: isSure ? 'error' : 'note' });
  }

  // While the modal was open, what the play had clicked was shut out.
  const opener = open.opener ?? audit.page.get(await audit.session.call('lastClicked'));
  if (!opener) {
    const reason = 'What opened it is unknown, so where focus returns to was not checked.';
    return audit.skip(MODAL_RETURN, popup, reason);
  }
  const back = audit.page.get(opener.id);
  const canReturn = back?.isFocusable && !back.isBehindModal;
  const hasReturned = (page: PageSnapshot): boolean =>
    canReturn ? isBackOn(page, opener) : !page.isFocusOnBody;
  if (await audit.eventually(hasReturned)) return checkPageIsBack(audit);
  const message = canReturn
    ? `When it closes, focus should return to ${opener.target}. Move it there.`
    : `When it closes, focus falls to <body>, as ${opener.target} cannot take it. Move focus to a control nearby.`;
  // Focus that is put on another control may follow the flow of the work.
  const isSure = wasClosed && audit.page.isFocusOnBody;
  return audit.report(MODAL_RETURN, popup, message, { severity: isSure ? 'error' : 'note' });
}

export async function checkModal(audit: Audit, open: OpenPopup): Promise<Attempt> {
  const { popup } = open;
  if (!isInside(audit.page)) {
    const message =
      'It opens, but focus stays outside it. Move focus to its first control, or to the dialog itself.';
    // A story may draw a dialog's markup for its looks alone, with nothing that opens it.
    const severity = open.wasClosed || open.opener ? 'error' : 'note';
    await audit.report(MODAL_FOCUS, popup, message, { severity });
  }
  for (const key of ['Tab', 'Shift+Tab'])
    if (!holds(await checkContainment(audit, popup, key))) break;
  return checkClosing(audit, open);
}
