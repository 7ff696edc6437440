import type { Item } from '../../page/view.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

const MOST_PRESSES = 40;

const isInside = (view: View): boolean => view.focused !== undefined && !view.focused.isBehindModal;

async function checkContainment(audit: Audit, modal: Item): Promise<Attempt> {
  const stops = audit.view.items.filter(({ isTabStop }) => isTabStop);
  for (const [key, edge] of [
    ['Tab', stops.at(-1)],
    ['Shift+Tab', stops[0]],
  ] as const) {
    if (!edge || !(await audit.focus(edge))) {
      audit.skip(
        'modal-containment',
        modal,
        `No tab stop at its edge took focus, so ${key} was not tried from there.`,
      );
      continue;
    }
    // Within its edge there may be a field with several stops, or a guard that hands focus on.
    for (let presses = 0; presses < MOST_PRESSES; presses++) {
      await audit.press(key);
      const { view } = audit;
      // It has closed, so focus is not behind it.
      if (!view.get(modal.id)) return HOLDS;
      // A native dialog lets focus out to the browser's own controls, and to nothing else.
      if (view.hasLeft && modal.tag === 'dialog') break;
      if (!(await audit.comesTrue(isInside))) {
        if (modal.tag === 'dialog' && !audit.view.focused) break;
        const message = `${key} takes focus out of it, to the page behind. Use <dialog> with showModal(), or make the rest of the page inert.`;
        if (audit.view.focused || (await audit.session.call('hasStopsBehind', modal.id))) {
          return audit.report('modal-containment', modal, message, { key });
        }
        break;
      }
      if (audit.view.focused?.id !== edge.id || stops.length === 1) break;
    }
  }
  return HOLDS;
}

/** The opener is unknown for a modal that a story shows from the start. */
export async function checkModal(audit: Audit, modal: Item, opener?: Item): Promise<Attempt> {
  if (!(await audit.comesTrue(isInside))) {
    await audit.report(
      'modal-focus',
      modal,
      'It opens, but focus stays outside it. Move focus to its first control, or to the dialog itself.',
    );
  }
  await checkContainment(audit, modal);

  if (!audit.view.get(modal.id)) await audit.restart();
  const [first] = audit.view.items.filter(
    ({ isTabStop, isAriaHidden }) => isTabStop && !isAriaHidden,
  );
  if (first && !isInside(audit.view)) await audit.focus(first);
  const isClosed = (view: View): boolean => !view.get(modal.id);
  // The first press may only close a tooltip or a list inside it.
  for (let presses = 0; presses < 2 && !isClosed(audit.view); presses++) {
    await audit.press('Escape');
    await audit.comesTrue(isClosed);
    if (!isClosed(audit.view) && (await audit.wasPassedOn()))
      return audit.skipFixedValue('modal-escape', modal, 'Escape should close it');
  }
  if (!isClosed(audit.view)) {
    // A story may hold a dialog open with a fixed prop, and an alert may insist on an answer.
    const isSure = !(audit.reaction.isHandled && !opener) && modal.role !== 'alertdialog';
    return audit.report(
      'modal-escape',
      modal,
      'Escape should close it, and does not. Handle that key.',
      { severity: isSure ? 'error' : 'note' },
    );
  }

  const back = audit.view.get(opener?.id ?? (await audit.session.call('lastClicked')));
  if (!back || !back.isFocusable || back.isBehindModal)
    return audit.skip(
      'modal-return',
      modal,
      'What opened it is unknown or gone, so where focus returns to was not checked.',
    );
  if (await audit.comesTrue((view) => view.focused?.id === back.id)) return HOLDS;
  const message = `When it closes, focus should return to ${back.target}. Move it there.`;
  // Focus that is put on another control may follow the flow of the work.
  return audit.report('modal-return', modal, message, {
    severity: audit.view.focused ? 'note' : 'error',
  });
}
