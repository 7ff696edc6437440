import { CONTROLS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { isClosed, isInPopup, type OpenPopup } from '../../../explorer/popups.ts';
import type { Position } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import {
  fault,
  fixedValue,
  PASSED,
  unmet,
  type Fault,
  type Scope,
  type Verdicts,
} from '../verdict.ts';
import { comeBackIn } from '../reach/walk.ts';
import { checkPageIsBack, checkReopening, pressEscape } from './closing.ts';
import { MODAL_CONTAINMENT, MODAL_ESCAPE, MODAL_FOCUS } from './modal.ts';

export const POPOVER_KEYS: Rule = {
  id: 'popover-keys',
  basis: 'advice',
  finds: 'Tab does not lead into a popover, or Escape out.',
  why: 'A keyboard user opens it and then cannot get into it, or cannot get it out of the way.',
  fix: 'Move focus into it or put it straight after its button, and close it on Escape. The `popover` attribute does both.',
  example: pageExample(`
  <button aria-haspopup="dialog" aria-expanded="false">Filter</button>
  <div role="dialog" aria-label="Filter" style="position: absolute" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const popover = document.querySelector('[role=dialog]');
    function show(isOpen) {
      popover.hidden = !isOpen;
      button.ariaExpanded = isOpen;
      (isOpen ? popover.querySelector('input') : button).focus();
    }
    button.onclick = () => show(popover.hidden);
+   popover.onkeydown = ({ key }) => {
+     if (key === 'Escape') show(false);
+   };
  </script>
`),
};

const hasFocus = ({ page }: Position, open: OpenPopup): boolean =>
  isInPopup(page, open, page.current);

async function lastStopOf({ explorer, start }: Scope, open: OpenPopup): Promise<Position | null> {
  const last = start.page.tabStops.findLast((each) => isInPopup(start.page, open, each));
  return last ? explorer.focus(start, last) : null;
}

/** With no role, and no button that says it controls it, a layer may or may not be a dialog. */
async function* noteUnnamedDialog(scope: Scope, open: OpenPopup): Verdicts {
  const { explorer, start } = scope;
  const panel = await explorer.ask(start, 'floatingPanel', open.popup.id);
  if (!panel) return;
  const note = (rule: Rule, at: Position, what: string): Fault => {
    const message = `It looks like a dialog, and ${what} If it is one, use <dialog> with showModal().`;
    return fault(rule, panel, at, message, { isSure: false });
  };
  if (!hasFocus(start, open)) yield note(MODAL_FOCUS, start, 'does not take focus.');
  const last = await lastStopOf(scope, open);
  const past = last && (await comeBackIn(explorer, await explorer.press(last, 'Tab')));
  if (past && !isClosed(past.page, open) && !hasFocus(past, open))
    yield note(MODAL_CONTAINMENT, past, 'stays open when Tab leaves it.');
  const step = await explorer.press(last ?? start, 'Escape');
  yield isClosed(step.page, open) ? PASSED : note(MODAL_ESCAPE, step, 'Escape does not close it.');
}

/** Gives the place where focus is inside. */
async function* checkWayIn(
  { explorer, start }: Scope,
  open: OpenPopup,
  opener: PageElement,
): Verdicts<Position | null> {
  if (hasFocus(start, open)) return start;
  const at = (await explorer.focus(start, opener)) ?? start;
  const down = await explorer.press(at, 'ArrowDown');
  if (hasFocus(down, open)) return down;
  const first = await explorer.press(at, 'Tab');
  // A button that closes it, or the other half of a split button, may come first.
  const isDelayed = !hasFocus(first, open) && first.page.focused?.role === 'button';
  const second = isDelayed ? await explorer.press(first, 'Tab') : first;
  if (hasFocus(second, open)) return second;
  const step = second.page.hasLeft ? first : second;
  const message = `It does not take focus, and Tab from ${opener.target} passes it by. Move focus into it when it opens, or put it after its button.`;
  const isSure = open.wasClosed && (isClosed(step.page, open) || open.popup.role === 'dialog');
  yield fault(POPOVER_KEYS, open.popup, step, message, { key: 'Tab', isSure, evidence: [down] });
  return null;
}

/** It may stay open when Tab leaves it, if it hides nothing or Escape still closes it. */
async function* checkWayOn(scope: Scope, open: OpenPopup): Verdicts {
  const { explorer, start } = scope;
  const step = await explorer.press((await lastStopOf(scope, open)) ?? start, 'Tab');
  const { focused } = step.page;
  if (!focused || isClosed(step.page, open) || hasFocus(step, open)) return;
  const cover = open.popup.layer ?? open.popup.id;
  if (!(await explorer.ask(step, 'isCoveredBy', focused.id, cover))) return;
  if (isClosed((await explorer.press(step, 'Escape')).page, open)) return;
  const message = `It stays open when Tab leaves it, and hides ${focused.target}, which has focus. Close it when focus leaves.`;
  yield fault(POPOVER_KEYS, open.popup, step, message, { key: 'Tab' });
}

/** For a layer that leaves the rest of the page in use, and that is neither a menu nor a list. */
export async function* checkPopover(scope: Scope, open: OpenPopup): Verdicts {
  const { explorer, start } = scope;
  const { page } = start;
  const { popup, opener, wasClosed } = open;
  const hasControls = page.elements.some(
    (each) => CONTROLS.includes(each.role) && !each.isDisabled && isInPopup(page, open, each),
  );
  if (popup.role !== 'dialog' && page.get(opener?.id)?.state.expanded !== 'true') {
    if (hasControls) yield* noteUnnamedDialog(scope, open);
    return;
  }
  const at = hasControls && opener ? yield* checkWayIn(scope, open, opener) : start;
  if (!at) return;
  const step = await pressEscape(explorer, open, at);
  if (isClosed(step.page, open)) {
    yield* checkPageIsBack(scope, step);
    yield* checkReopening(scope, POPOVER_KEYS, step);
  } else if (wasClosed) {
    yield unmet(POPOVER_KEYS, popup, step, 'close it', popup.role === 'dialog');
  } else {
    yield fixedValue(POPOVER_KEYS, popup, 'Escape should close it');
  }
  if (wasClosed) yield* checkWayOn(scope, open);
}
