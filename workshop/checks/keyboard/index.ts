import { COMPOSITES, CONTROLS } from '../../contract/roles.ts';
import { uniqueBy } from '../../group-by.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, type Check } from '../check.ts';
import { Audit, type OpenPopup } from './audit.ts';
import { button } from './button.ts';
import { checkbox } from './checkbox.ts';
import { isClosed } from './closing.ts';
import { checkOpenCombobox, combobox } from './combobox.ts';
import { checkExpandedSection, disclosure } from './disclosure.ts';
import { checkDocumentedKeys } from './documented.ts';
import { grid } from './grid.ts';
import { checkHover } from './hover.ts';
import { link } from './link.ts';
import { listbox } from './listbox.ts';
import { menu } from './menu.ts';
import { checkModal } from './modal.ts';
import { isInPopup, popupAtStart } from './opening.ts';
import type { PageSnapshot } from './page-snapshot.ts';
import type { Pattern } from './pattern.ts';
import { clickable, labelOfHiddenInput } from './pointer.ts';
import { checkPopover } from './popover.ts';
import { radioGroup } from './radio-group.ts';
import { checkPageReach, checkReachWithin, noteOddStops } from './reach.ts';
import { slider } from './slider.ts';
import { spinbutton } from './spinbutton.ts';
import { tabs } from './tabs.ts';
import { fieldInWidget } from './text-field.ts';
import { toolbar } from './toolbar.ts';
import { tree } from './tree.ts';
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

const MOST_OF_A_PATTERN = 16;

/** Rows repeat their controls, as "Remove row 2" or "Actions for Figs". One stands for all. */
function dedupeKey(page: PageSnapshot, element: PageElement): string {
  const { kind, role, name, state, pointer, parent } = element;
  const isNamedForItsJob = role === 'button' || (!role && pointer === 'listener');
  const rowName = page.closest(page.get(parent), ['row', 'treeitem', 'option'])?.name ?? '';
  const job = (name.replace(rowName, '') || name).replace(/\d+/g, '');
  return [kind, state.expanded, state.tabindex, isNamedForItsJob && job].join();
}

async function checkControls(audit: Audit, untried: Set<number>): Promise<void> {
  await checkHover(audit);
  await audit.restart();
  const { page } = audit;
  for (const pattern of PATTERNS) {
    const found = pattern.find(page).filter(({ id }) => untried.has(id));
    const elements = uniqueBy(found, (each) => dedupeKey(page, each));
    for (const element of elements.slice(0, MOST_OF_A_PATTERN)) {
      const about = { rule: pattern.rule, target: element.target };
      await audit.prove(() => pattern.check(audit, element), about);
    }
    const unchecked = elements[MOST_OF_A_PATTERN];
    if (unchecked) {
      const reason = `Only the first ${MOST_OF_A_PATTERN} of ${elements.length} controls like this one were pressed.`;
      audit.skip(null, unchecked, reason);
    }
  }
  for (const frame of page.elements.filter(({ id, tag }) => tag === 'iframe' && untried.has(id)))
    audit.skip(null, frame, 'The controls inside a frame are not pressed.', true);
}

/** Walks with Tab, and shows the stops if this is where the story starts. */
async function checkReach(audit: Audit, walk: () => Promise<PageElement[]>): Promise<void> {
  const { context } = audit;
  let stops: PageElement[] = [];
  await audit.prove(async () => (stops = await walk()));
  await audit.restart();
  if (context.isFirstMode && !context.state && audit.movesToStart.length === 0)
    await context.showTabStops(stops.flatMap(({ id }) => audit.page.get(id)?.box ?? []));
  await noteOddStops(audit, stops);
}

function checkWaysInAndOut(audit: Audit): Promise<unknown> {
  const { open, page } = audit;
  if (!open) return checkExpandedSection(audit);
  const { popup, opener } = open;
  if (popup.id === page.modal?.id) return checkModal(audit, open);
  const isList = COMPOSITES.includes(popup.role);
  if (!isList) return checkPopover(audit, open);
  // Any other menu or list is left to its own pattern.
  const box = opener?.role === 'combobox' ? opener : page.comboboxOf(popup);
  return box ? checkOpenCombobox(audit, { ...open, opener: box }) : Promise.resolve();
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
  await audit.restart();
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
  await audit.restart();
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

export const checkKeyboard: Check = async (context) => {
  const audit = new Audit(context);
  await audit.restart();
  if (!(await checkState(audit))) return [];
  const isStart = context.isFirstMode && !context.state;
  // The walk with Tab is an attempt even where it finds no stop.
  return [HOLDS, ...audit.attempts, ...(isStart ? await checkDocumentedKeys(context) : [])];
};
