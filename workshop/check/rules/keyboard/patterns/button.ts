// Buttons, links, and the tab stops that may be one with no role.
import { MOST_PRESSES } from '../../../../contract/limits.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { includesMostOf } from '../../../explorer/effects.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import { kindOfControl } from '../../../explorer/kinds.ts';
import { newPopup } from '../../../explorer/popups.ts';
import { had, hasActed, keyOf, type Position, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { DISCLOSURE_KEYS } from '../laws/expanded.ts';
import { checkStateIsShown } from '../laws/shown.ts';
import { clickResult } from '../pointer/click.ts';
import {
  fault,
  fixedValue,
  PASSED,
  unfocused,
  unmet,
  type Pattern,
  type Scope,
  type Verdicts,
} from '../verdict.ts';

export const BUTTON_KEYS: Rule = {
  id: 'button-keys',
  basis: 'apg',
  finds: 'Enter or Space does not do what a click does.',
  why: 'Keyboard and screen reader users press a button with Enter or with Space. A role alone gives it neither.',
  fix: 'Use a `<button>`, which has both keys.',
  example: pageExample(`
- <div role="button" tabindex="0" onclick="this.textContent = 'Saved'">Save</div>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
};

export const LINK_KEYS: Rule = {
  id: 'link-keys',
  basis: 'apg',
  finds: 'Enter does not do what a click does.',
  why: 'Keyboard and screen reader users follow a link with Enter. A role alone does not give it that key.',
  fix: 'Use an `<a>` with an `href`.',
  example: pageExample(`
- <span role="link" tabindex="0" onclick="location.href = '#help'">Help</span>
+ <a href="#help">Help</a>
`),
};

/** A key that advances is pressed to the end, such as the last page or the last row to remove. */
export async function pressOn(explorer: Explorer, first: Step): Promise<void> {
  const key = keyOf(first) ?? 'Enter';
  const kindAt = ({ page }: Position): string | undefined =>
    page.focused && kindOfControl(page, { ...page.focused, state: {}, kind: page.focused.tag });
  const seen = new Set([first.from.signature + first.from.markup]);
  let step = first;
  for (let presses = 1; presses < MOST_PRESSES; presses++) {
    const page = step.signature + step.markup;
    const opener = step.from.page.focused;
    const isOver = !opener || kindAt(step) !== kindAt(first.from) || newPopup(step, opener);
    if (isOver || seen.has(page) || !had(step, 'dom', 'style')) return;
    seen.add(page);
    step = await explorer.press(step, key);
  }
}

const callsOf = ({ effects }: Step): number => effects.filter(({ kind }) => kind === 'spy').length;

/** The key must do what a click does, and once. */
async function* checkLikeClick(scope: Scope, rule: Rule, step: Step): Verdicts {
  const element = step.from.page.focused;
  const key = keyOf(step);
  if (!element) return;
  const click = await clickResult({ ...scope, start: step.from }, element, false);
  if (!click) {
    if (element.isNative || hasActed(step) || step.isHandled) return;
    const message = 'Neither a click nor a key did anything that can be seen. Try both by hand.';
    return yield fault(rule, element, step, message, { isSure: false });
  }
  const evidence = [click.step];
  if (step.clicked.length > 1 || (callsOf(step) > 1 && callsOf(step) === 2 * callsOf(click.step))) {
    const message = `${key} runs it twice, and a click once. Leave that key to the browser, or prevent its default.`;
    if (step.clicked.every((id) => id === element.id))
      return yield fault(rule, element, step, message, { key, evidence });
  }
  if (includesMostOf(step.effects, click.effects)) return yield PASSED;
  const fix = element.isNative
    ? 'Listen for click, which keys send too, and let no keydown handler stop or repeat it.'
    : `Use a native ${element.role === 'link' ? '<a href>' : '<button>'}, or handle that key.`;
  const message = `A click works, but ${key} ${hasActed(step) ? 'does something else' : 'does nothing'}. ${fix}`;
  // A key may do the same thing in another way.
  yield fault(rule, element, step, message, { key, evidence, isSure: !hasActed(step) });
}

export async function* checkButton(scope: Scope, button: PageElement): Verdicts {
  const { explorer, start } = scope;
  const at = await explorer.focus(start, button);
  if (!at) return yield unfocused(BUTTON_KEYS, button);
  const { isNative, state } = button;
  // Tags and chips go on Delete.
  if (button.hasKeyListener) await explorer.press(at, 'Delete');
  const enter = await explorer.press(at, 'Enter');
  yield* checkStateIsShown(scope, enter);
  await pressOn(explorer, enter);
  const popup = newPopup(enter, button);
  let opensOtherwise = false;
  for (const key of state.haspopup && !hasActed(enter) ? ['Space', 'ArrowDown'] : [])
    opensOtherwise ||= newPopup(await explorer.press(at, key), button) !== undefined;
  // It stands for a <select>, in which Enter submits the form.
  if (opensOtherwise && state.haspopup === 'listbox') return yield PASSED;
  if (state.expanded === 'false' && !state.haspopup && isNative && !had(enter, 'dom', 'style'))
    yield fixedValue(DISCLOSURE_KEYS, button, 'A press should change aria-expanded');

  // The browser turns both keys into a click, unless a listener gets in the way.
  const firstUnderListener = start.page.tabStops.find(
    ({ role, keyListener }) =>
      role === 'button' && keyListener && keyListener === button.keyListener,
  );
  const needsSpace = !isNative || popup || firstUnderListener?.id === button.id;
  for (const step of needsSpace ? [enter, await explorer.press(at, 'Space')] : [enter]) {
    const isDoubled = step.clicked.length > 1 || (button.hasKeyListener && callsOf(step) > 1);
    const mayMiss = button.pointer === 'listener' || opensOtherwise || hasActed(enter);
    // Space clicks as it comes up, which closes again a popup that opened as it went down.
    if (popup && !newPopup(step, button))
      yield unmet(BUTTON_KEYS, button, step, 'open what Enter opens');
    else if (!isNative || isDoubled || (!hasActed(step) && mayMiss))
      yield* checkLikeClick(scope, BUTTON_KEYS, step);
    else yield PASSED;
  }
}

export const button: Pattern = {
  fits: ({ role, isTabStop, isFocusGuard, isDisabled, state }) =>
    role === 'button' &&
    isTabStop &&
    !isFocusGuard &&
    !isDisabled &&
    !/file|color/.test(state.type ?? ''),
  check: checkButton,
};

export const link: Pattern = {
  // One that is native and has no listener can only go to its address.
  fits: ({ role, isTabStop, isDisabled, isNative, pointer }) =>
    role === 'link' && isTabStop && !isDisabled && (!isNative || pointer === 'listener'),
  async *check(scope, element) {
    const at = await scope.explorer.focus(scope.start, element);
    if (!at) return yield unfocused(LINK_KEYS, element);
    const step = await scope.explorer.press(at, 'Enter');
    await pressOn(scope.explorer, step);
    if (element.isNative) yield PASSED;
    else yield* checkLikeClick(scope, LINK_KEYS, step);
  },
};

/** It has no keys that it must answer, so the laws are all that judge it. */
export const stopWithNoRole: Pattern = {
  fits: ({ role, tag, isTabStop, isFocusGuard }) =>
    !role && isTabStop && !isFocusGuard && !/^(iframe|audio|video)$/.test(tag),
  async *check({ explorer, start }, stop) {
    const at = await explorer.focus(start, stop);
    if (at?.page.focused?.id !== stop.id) return;
    for (const key of ['Enter', 'Space']) await pressOn(explorer, await explorer.press(at, key));
    yield PASSED;
  },
};
