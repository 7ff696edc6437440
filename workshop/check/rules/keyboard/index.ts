import { uniqueBy } from '../../../lib/group-by.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { kindOfControl } from '../../explorer/kinds.ts';
import type { RuleSet } from '../../model/context.ts';
import { Audit, type AuditContext } from './audit.ts';
import { NOT_ANNOUNCED } from './laws/announced.ts';
import { DISABLED_KEYS, disabledControl } from './laws/disabled.ts';
import { DISCLOSURE_KEYS } from './laws/expanded.ts';
import { FOCUS_LOST, FOCUS_OUT_OF_VIEW } from './laws/focus.ts';
import { ROLE_MISSING } from './laws/role.ts';
import { KEY_SCROLLS_PAGE } from './laws/scrolling.ts';
import { ENTER_SUBMITS } from './laws/submitting.ts';
import { STATE_NOT_TOLD } from './laws/told.ts';
import { idsOf, partsOf, type Part } from './parts.ts';
import { button, BUTTON_KEYS, link, LINK_KEYS, stopWithNoRole } from './patterns/button.ts';
import { checkbox, CHECKBOX_KEYS } from './patterns/checkbox.ts';
import { combobox, COMBOBOX_KEYS } from './patterns/combobox.ts';
import { MANY_TAB_STOPS } from './patterns/composite.ts';
import { FIELD_KEYS, nativeChoice, textField } from './patterns/field.ts';
import { grid, GRID_KEYS } from './patterns/grid.ts';
import { listbox, LISTBOX_KEYS } from './patterns/listbox.ts';
import { menu, MENU_KEYS } from './patterns/menu.ts';
import { RADIO_KEYS, radioGroup } from './patterns/radio-group.ts';
import { slider, SLIDER_KEYS, spinbutton, SPINBUTTON_KEYS } from './patterns/range.ts';
import { tabs, TABS_KEYS } from './patterns/tabs.ts';
import { toolbar, TOOLBAR_KEYS } from './patterns/toolbar.ts';
import { tree, TREE_KEYS } from './patterns/tree.ts';
import { checkDrag, DRAG_ONLY, openContextMenu } from './pointer/gestures.ts';
import { checkHover, HOVER_ONLY } from './pointer/hover.ts';
import { clickable, labelOfHiddenInput, POINTER_ONLY } from './pointer/pointer-only.ts';
import { checkWaysInAndOut } from './popups/index.ts';
import { MODAL_CONTAINMENT, MODAL_ESCAPE, MODAL_FOCUS, MODAL_RETURN } from './popups/modal.ts';
import { POPOVER_KEYS } from './popups/popover.ts';
import { TOOLTIP_KEYS } from './popups/tooltip.ts';
import { checkPageReach, checkReachWithin } from './reach/index.ts';
import { ACCESS_KEY, NEEDLESS_STOP, noteOddStops } from './reach/odd-stops.ts';
import { TAB_ORDER } from './reach/order.ts';
import { KEYBOARD_TRAP } from './reach/trap.ts';
import { UNREACHABLE } from './reach/unreached.ts';
import type { Stop } from './reach/walk.ts';
import { PASSED, untestable, type Pattern, type Scope, type Verdicts } from './verdict.ts';

/** These press a control's own keys, which is also what opens its states. */
const PRESSING: Pattern[] = [
  tree,
  grid,
  listbox,
  tabs,
  toolbar,
  menu,
  radioGroup,
  combobox,
  slider,
  spinbutton,
  textField,
  nativeChoice,
  checkbox,
  button,
  link,
  stopWithNoRole,
];

const SEARCHING: Pattern[] = [disabledControl, clickable, labelOfHiddenInput];

type Trial = () => Verdicts<unknown>;

function patternTrials(patterns: Pattern[], scope: Scope, elements: PageElement[]): Trial[] {
  const { page } = scope.start;
  return patterns.flatMap(({ fits, check }) => {
    const found = elements
      .filter((each) => !each.isAriaHidden || each.pointer)
      .filter((each) => fits(each, page));
    const kinds = uniqueBy(found, (each) => kindOfControl(page, each));
    return kinds.map((element) => () => check(scope, element));
  });
}

async function checkPart(
  context: AuditContext,
  audit: Audit,
  part: Part,
  untried: PageElement[],
): Promise<void> {
  const { scope, elements, isPage } = part;
  const { explorer, start } = scope;
  const hosts = await explorer.ask(start, 'pointerHosts', idsOf(part));
  let stops: Stop[] = [];
  const trials: Trial[] = [
    ...(isPage ? [] : [() => checkWaysInAndOut(scope, elements)]),
    async function* () {
      stops = yield* (isPage ? checkPageReach : checkReachWithin)(scope, elements);
      yield* noteOddStops(scope, stops);
      // The walk is a look at the story even where it finds no stop.
      yield PASSED;
      for (const frame of untried.filter(({ tag }) => tag === 'iframe'))
        yield {
          ...untestable('The controls inside a frame are not pressed.', undefined, frame),
          isSample: true,
        };
    },
    () => checkHover(scope, hosts.hover),
    ...patternTrials([...PRESSING, ...SEARCHING], scope, untried),
    ...hosts.menu.map((host) => () => openContextMenu(scope, host)),
    ...hosts.drag.map((host) => () => checkDrag(scope, host)),
  ];
  for (const trial of trials) await audit.run(scope, trial);

  if (!context.isFirstMode || start.path.length > 0 || stops.length === 0) return;
  await explorer.show([]);
  const ids = new Set(stops.map(({ element }) => element.id));
  await context.showTabStops([...ids].flatMap((id) => start.page.get(id)?.box ?? []));
}

async function takeSteps(trial: Verdicts<unknown>): Promise<void> {
  for (let isOver = false; !isOver;) isOver = (await trial.next()).done ?? false;
}

/** Presses the controls and judges nothing, so that other checks see what they open. */
export async function findStates(context: AuditContext): Promise<void> {
  const { explorer, exploration, state, mode } = context;
  for await (const part of partsOf(context)) {
    const { scope, elements } = part;
    const untried = exploration.untried(scope.start.page, elements, state);
    if (!untried) continue;
    const { menu: hosts } = await explorer.ask(scope.start, 'pointerHosts', idsOf(part));
    const trials = hosts.map((host) => () => openContextMenu(scope, host));
    for (const trial of [...patternTrials(PRESSING, scope, untried), ...trials])
      await takeSteps(trial());
  }
  exploration.queue(explorer.takeSteps(), state, mode.name);
}

export async function auditState(context: AuditContext): Promise<void> {
  const { exploration, state, mode } = context;
  const audit = new Audit(context);
  for await (const part of partsOf(context)) {
    const untried = exploration.untried(part.scope.start.page, part.elements, state);
    if (untried) await checkPart(context, audit, part, untried);
    else context.inapplicable();
  }
  exploration.queue(audit.steps, state, mode.name);
}

export const keyboardAudit: RuleSet = {
  check: 'keyboard',
  rules: [
    TREE_KEYS,
    GRID_KEYS,
    LISTBOX_KEYS,
    TABS_KEYS,
    TOOLBAR_KEYS,
    MENU_KEYS,
    RADIO_KEYS,
    COMBOBOX_KEYS,
    SLIDER_KEYS,
    SPINBUTTON_KEYS,
    FIELD_KEYS,
    CHECKBOX_KEYS,
    DISCLOSURE_KEYS,
    BUTTON_KEYS,
    LINK_KEYS,
    POINTER_ONLY,
    HOVER_ONLY,
    DRAG_ONLY,
    UNREACHABLE,
    KEYBOARD_TRAP,
    TAB_ORDER,
    NEEDLESS_STOP,
    ACCESS_KEY,
    FOCUS_LOST,
    FOCUS_OUT_OF_VIEW,
    STATE_NOT_TOLD,
    ROLE_MISSING,
    NOT_ANNOUNCED,
    KEY_SCROLLS_PAGE,
    ENTER_SUBMITS,
    DISABLED_KEYS,
    MANY_TAB_STOPS,
    TOOLTIP_KEYS,
    POPOVER_KEYS,
    MODAL_FOCUS,
    MODAL_CONTAINMENT,
    MODAL_ESCAPE,
    MODAL_RETURN,
  ],
  runs: 'in-each-state',
  run: auditState,
};
