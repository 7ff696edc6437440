import { COMPOSITES, CONTROLS } from '../../../contract/roles.ts';
import { uniqueBy } from '../../../lib/group-by.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { kindOfControl } from '../../explorer/kinds.ts';
import type { RuleSet } from '../../model/context.ts';
import type { Attempt } from './attempt.ts';
import { Audit, FOCUS_LOST, type OpenPopup } from './audit.ts';
import { button } from './button.ts';
import { checkbox } from './checkbox.ts';
import { isClosed } from './closing.ts';
import { checkOpenCombobox, combobox } from './combobox.ts';
import { MANY_TAB_STOPS } from './composite.ts';
import { checkExpandedSection, disclosure } from './disclosure.ts';
import { checkDocumentedKeys, DOCUMENTED_KEY } from './documented.ts';
import { grid } from './grid.ts';
import { checkHover, HOVER_ONLY } from './hover.ts';
import { link } from './link.ts';
import { listbox } from './listbox.ts';
import { menu } from './menu.ts';
import { checkModal, MODAL_FOCUS, MODAL_CONTAINMENT, MODAL_ESCAPE, MODAL_RETURN } from './modal.ts';
import { isInPopup, popupAtStart } from './opening.ts';
import { TAB_ORDER } from './order.ts';
import type { Pattern } from './pattern.ts';
import { clickable, labelOfHiddenInput } from './pointer.ts';
import { checkPopover, POPOVER_KEYS } from './popover.ts';
import { radioGroup } from './radio-group.ts';
import {
  checkPageReach,
  checkReachWithin,
  noteOddStops,
  NEEDLESS_STOP,
  ACCESS_KEY,
} from './reach.ts';
import { slider } from './slider.ts';
import { spinbutton } from './spinbutton.ts';
import { tabs } from './tabs.ts';
import { fieldInWidget } from './text-field.ts';
import { toolbar } from './toolbar.ts';
import { TOOLTIP_KEYS } from './tooltip.ts';
import { KEYBOARD_TRAP } from './trap.ts';
import { tree } from './tree.ts';
import { UNREACHABLE } from './unreached.ts';
import { untriedAmong } from './untried.ts';

const PATTERNS: Pattern[] = [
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
  fieldInWidget,
  checkbox,
  disclosure,
  button,
  link,
  clickable,
  labelOfHiddenInput,
];

async function checkControls(audit: Audit, untried: Set<number>): Promise<void> {
  await checkHover(audit);
  await audit.reset();
  const { page } = audit;
  for (const pattern of PATTERNS) {
    const found = pattern.find(page).filter(({ id }) => untried.has(id));
    const elements = uniqueBy(found, (each) => kindOfControl(page, each));
    for (const element of elements) {
      const about = { rule: pattern.rule, target: element.target };
      await audit.prove(() => pattern.check(audit, element), about);
    }
  }
  for (const frame of page.elements.filter(({ id, tag }) => tag === 'iframe' && untried.has(id)))
    audit.skip(null, frame, 'The controls inside a frame are not pressed.', true);
}

/** Walks with Tab, and shows the stops if this is where the story starts. */
async function checkReach(audit: Audit, walk: () => Promise<PageElement[]>): Promise<void> {
  const { context } = audit;
  let stops: PageElement[] = [];
  // The walk is a look at the story even where it finds no stop.
  await audit.prove(async () => {
    stops = await walk();
    return 'passed';
  });
  await audit.reset();
  if (context.isFirstMode && !context.state && audit.movesToStart.length === 0)
    await context.showTabStops(stops.flatMap(({ id }) => audit.page.get(id)?.box ?? []));
  await noteOddStops(audit, stops);
}

function checkWaysInAndOut(audit: Audit): Promise<Attempt> {
  const { open, page } = audit;
  if (!open) return checkExpandedSection(audit);
  const { popup, opener } = open;
  if (popup.id === page.modal?.id) return checkModal(audit, open);
  const isList = COMPOSITES.includes(popup.role);
  if (!isList) return checkPopover(audit, open);
  // Any other menu or list is left to its own pattern.
  const box = opener?.role === 'combobox' ? opener : page.comboboxOf(popup);
  return box ? checkOpenCombobox(audit, { ...open, opener: box }) : Promise.resolve('inapplicable');
}

/** For a popup or a section that is open, with these elements in it. */
async function checkOpened(audit: Audit, elements: PageElement[]): Promise<boolean> {
  const untried = untriedAmong(audit, elements);
  if (!untried) return false;
  await audit.prove(() => checkWaysInAndOut(audit));
  await checkReach(audit, () => checkReachWithin(audit, elements));
  await checkControls(audit, untried);
  return true;
}

async function checkPage(audit: Audit, elements: PageElement[]): Promise<boolean> {
  const untried = untriedAmong(audit, elements);
  if (!untried) return false;
  await checkReach(audit, () => checkPageReach(audit, elements));
  await checkControls(audit, untried);
  return true;
}

/** While a popup is open, a person cannot use the page behind it, so Escape comes first. */
async function checkPageBehind(audit: Audit, open: OpenPopup): Promise<boolean> {
  await audit.reset();
  const isModal = audit.page.modal !== undefined;
  await audit.pressUnwatched('Escape');
  if (await audit.eventually((page) => isClosed(page, open))) {
    audit.open = undefined;
    await audit.startAfter([{ kind: 'press', key: 'Escape' }]);
    const isNew = !audit.page.modal && (await checkPage(audit, audit.page.elements));
    await audit.startAfter([]);
    return isNew;
  }
  if (isModal) return false;
  await audit.reset();
  const { page } = audit;
  // The opener of a popup that is held open can do nothing more.
  const rest = page.elements.filter(
    (each) => !isInPopup(page, open, each) && each.id !== open.opener?.id,
  );
  const hasControls = rest.some(({ role, pointer }) => CONTROLS.includes(role) || pointer);
  return hasControls && checkPage(audit, rest);
}

/** Tells whether there was anything that an earlier mode had not tried. */
async function checkState(audit: Audit): Promise<boolean> {
  const { state } = audit.context;
  const { page } = audit;
  if (state) {
    const popup = page.get(state.popup) ?? (page.modal?.isOfThisState ? page.modal : undefined);
    audit.open = popup && { popup, opener: state.opener, wasClosed: true };
    return checkOpened(
      audit,
      page.elements.filter(({ isOfThisState }) => isOfThisState),
    );
  }
  const open = await popupAtStart(audit);
  if (!open) return checkPage(audit, page.elements);
  audit.open = open;
  const isPopupNew = await checkOpened(
    audit,
    page.elements.filter((each) => isInPopup(page, open, each)),
  );
  const isPageNew = await checkPageBehind(audit, open);
  return isPopupNew || isPageNew;
}

export const keyboardAudit: RuleSet = {
  check: 'keyboard',
  rules: [
    ...PATTERNS.map(({ rule }) => rule),
    UNREACHABLE,
    KEYBOARD_TRAP,
    TAB_ORDER,
    NEEDLESS_STOP,
    ACCESS_KEY,
    FOCUS_LOST,
    HOVER_ONLY,
    DOCUMENTED_KEY,
    MANY_TAB_STOPS,
    TOOLTIP_KEYS,
    POPOVER_KEYS,
    MODAL_FOCUS,
    MODAL_CONTAINMENT,
    MODAL_ESCAPE,
    MODAL_RETURN,
  ],
  runs: 'in-each-state',
  async run(context) {
    const audit = new Audit(context);
    await audit.reset();
    if (!(await checkState(audit))) context.inapplicable();
    if (context.isFirstMode && !context.state) await checkDocumentedKeys(context);
  },
};
