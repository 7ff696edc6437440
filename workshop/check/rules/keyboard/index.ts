import { uniqueBy } from '../../../lib/group-by.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { kindOfControl } from '../../explorer/kinds.ts';
import type { RuleSet } from '../../model/context.ts';
import { Audit, type AuditContext } from './audit.ts';
import { disabledControl } from './laws/disabled.ts';
import * as rules from './list.ts';
import { idsOf, partsOf, type Part } from './parts.ts';
import { button, link, stopWithNoRole } from './patterns/button.ts';
import { checkbox } from './patterns/checkbox.ts';
import { combobox } from './patterns/combobox.ts';
import { nativeChoice, textField } from './patterns/field.ts';
import { grid } from './patterns/grid.ts';
import { listbox } from './patterns/listbox.ts';
import { menu } from './patterns/menu.ts';
import { radioGroup } from './patterns/radio-group.ts';
import { slider, spinbutton } from './patterns/range.ts';
import { tabs } from './patterns/tabs.ts';
import { toolbar } from './patterns/toolbar.ts';
import { tree } from './patterns/tree.ts';
import { checkDrag, openContextMenu } from './pointer/gestures.ts';
import { checkHover } from './pointer/hover.ts';
import { clickable, labelOfHiddenInput } from './pointer/pointer-only.ts';
import { checkWaysInAndOut } from './popups/index.ts';
import { checkPageReach, checkReachWithin } from './reach/index.ts';
import { noteOddStops } from './reach/odd-stops.ts';
import type { Stop } from './reach/walk.ts';
import { PASSED, sampled, type Pattern, type Scope, type Verdicts } from './verdict.ts';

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
        yield sampled('The controls inside a frame are not pressed.', undefined, frame);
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
  rules: Object.values(rules).toSorted((a, b) => a.id.localeCompare(b.id, 'en')),
  runs: 'in-each-state',
  run: auditState,
};
