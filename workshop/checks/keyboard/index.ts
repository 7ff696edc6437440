import { uniqueBy } from '../../group-by.ts';
import type { Item } from '../../page/view.ts';
import { HOLDS, type Attempt, type Check } from '../check.ts';
import { Audit, type Opening } from './audit.ts';
import { button, newPopup } from './button.ts';
import { checkbox } from './checkbox.ts';
import { combobox } from './combobox.ts';
import { disclosure } from './disclosure.ts';
import { checkDocumentedKeys } from './documented.ts';
import { grid } from './grid.ts';
import { checkHover } from './hover.ts';
import { link } from './link.ts';
import { listbox } from './listbox.ts';
import { menu, menuBarItem } from './menu.ts';
import { checkModal } from './modal.ts';
import type { Pattern } from './pattern.ts';
import { clickable, labelOfHiddenInput } from './pointer.ts';
import { checkPopover } from './popover.ts';
import { radioGroup } from './radio-group.ts';
import { checkLayerReach, checkPageReach, noteOddStops } from './reach.ts';
import { slider } from './slider.ts';
import { spinbutton } from './spinbutton.ts';
import { tabs } from './tabs.ts';
import { toolbar } from './toolbar.ts';
import { tree } from './tree.ts';
import type { View } from './view.ts';

const PATTERNS: Pattern[] = [
  ...[tree, grid, listbox, tabs, toolbar, menu, menuBarItem, radioGroup, combobox],
  ...[slider, spinbutton, checkbox, disclosure, button, link, clickable, labelOfHiddenInput],
];

const MOST_OF_A_PATTERN = 16;
const MOST_OPENINGS = 6;

/** Rows repeat their controls, as "Remove row 2" or "Actions for Figs". One stands for all. */
function sameness(view: View, { kind, role, name, state, pointer, parent }: Item): string {
  const isNamedForItsJob = role === 'button' || (!role && pointer === 'listener');
  const rowName = view.closest(view.get(parent), ['row', 'treeitem', 'option'])?.name ?? '';
  const job = (name.replace(rowName, '') || name).replace(/\d+/g, '');
  return [kind, state.expanded, state.tabindex, isNamedForItsJob && job].join();
}

async function checkPatterns(audit: Audit, isDue: (item: Item) => boolean): Promise<void> {
  await audit.restart();
  const { view } = audit;
  for (const pattern of PATTERNS) {
    const items = uniqueBy(pattern.find(view).filter(isDue), (item) => sameness(view, item));
    for (const item of items.slice(0, MOST_OF_A_PATTERN)) {
      await audit.restart();
      await pattern.check(audit, item);
    }
    const unchecked = items[MOST_OF_A_PATTERN];
    if (unchecked) {
      const reason = `Only the first ${MOST_OF_A_PATTERN} of ${items.length} controls like this one were pressed.`;
      audit.skip(null, unchecked, reason);
    }
  }
}

async function checkOpening(audit: Audit, opening: Opening): Promise<Attempt> {
  audit.opening = undefined;
  await audit.restart();
  const closed = audit.view;
  audit.opening = opening;
  await audit.restart();
  const popup = newPopup(closed, audit.view);
  if (!popup)
    return audit.skip(
      null,
      opening.opener,
      `What ${opening.key} opened did not open a second time, so it was not checked.`,
    );
  // What came at the same time elsewhere on the page is no part of it.
  const isNew = ({ id, layer }: Item): boolean =>
    !closed.get(id) && (layer !== null || popup.layer === null);
  const added = audit.view.items.filter(isNew);
  const check = popup.id === audit.view.modal?.id ? checkModal : checkPopover;
  const attempt = await check(audit, popup, opening.opener);
  await audit.restart();
  await checkLayerReach(audit, added);
  await checkPatterns(audit, isNew);
  return attempt;
}

async function checkOpenings(audit: Audit): Promise<void> {
  const tried = audit.openings.slice(0, MOST_OPENINGS);
  const fromPage = audit.openings.length;
  for (const opening of tried) await checkOpening(audit, opening);
  for (const [at, { opener }] of audit.openings.entries()) {
    if (at < tried.length) continue;
    const why =
      at < fromPage
        ? `only the first ${MOST_OPENINGS} popups of a story are`
        : 'it is inside another popup';
    audit.skip(
      null,
      opener,
      `What it opens was not checked, as ${why}. Add a story that starts with it open.`,
    );
  }
}

export const checkKeyboard: Check = async (context) => {
  const audit = new Audit(context);
  await audit.restart();
  const { view } = audit;
  const stops = view.modal ? await checkLayerReach(audit, view.items) : await checkPageReach(audit);
  await audit.restart();
  await context.showTabStops(stops.flatMap(({ id }) => view.get(id)?.box ?? []));
  await noteOddStops(audit, stops);
  for (const frame of view.items.filter(({ tag }) => tag === 'iframe'))
    audit.skip(null, frame, 'The controls inside a frame are not pressed.', true);
  if (view.modal) await checkModal(audit, view.modal);
  await checkHover(audit);
  await checkPatterns(audit, () => true);
  await checkOpenings(audit);
  // The walk with Tab is an attempt even where it finds no stop.
  return [HOLDS, ...audit.attempts, ...(await checkDocumentedKeys(context))];
};
