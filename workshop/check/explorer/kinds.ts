import { MOST_KINDS_OF_CONTROL } from '../../contract/limits.ts';
import { COMPOSITES } from '../../contract/roles.ts';
import { count } from '../../lib/text.ts';
import type { PageElement } from '../../page/snapshot.ts';
import type { PageSnapshot } from './page-snapshot.ts';

/** Rows repeat their controls, as "Remove row 2" or "Actions for Figs". One stands for all. */
export function kindOfControl(page: PageSnapshot, element: PageElement): string {
  const { kind, role, name, state, pointer, parent, hasKeyListener } = element;
  const isNamedForItsJob = role === 'button' || (!role && pointer === 'listener');
  const rowName = page.closest(page.get(parent), ['row', 'treeitem', 'option'])?.name ?? '';
  const job = (name.replace(rowName, '') || name).replace(/\d+/g, '');
  return [kind, state.expanded, state.tabindex, hasKeyListener, isNamedForItsJob && job].join();
}

/** These draw more or fewer rows in another window, so their rows count by kind and not one by one. */
const MAY_BE_WINDOWED = ['listbox', 'tree', 'grid', 'treegrid'];

/** A control with the same key in another mode takes the same keys. */
export function keyAcrossModes(page: PageSnapshot, element: PageElement): string {
  const { id, role, isTabStop, isRtl } = element;
  const isWidget = COMPOSITES.includes(role);
  const parts = (isWidget ? page.inside(element) : []).map((part) =>
    MAY_BE_WINDOWED.includes(role) ? part.kind : String(part.id),
  );
  const hasSidewaysKeys = isWidget || role === 'slider';
  return [id, isTabStop, hasSidewaysKeys && isRtl, ...new Set(parts.toSorted())].join();
}

/** Each kind takes its time, so a story with too many is refused before any is tried. */
export function assertFewKinds(page: PageSnapshot, elements: PageElement[]): void {
  const controls = elements.filter((each) => each.isFocusable || each.pointer);
  const kinds = new Set(controls.map((each) => kindOfControl(page, each))).size;
  if (kinds <= MOST_KINDS_OF_CONTROL) return;
  throw new Error(
    `It has ${count(kinds, 'kind')} of control, and the limit is ${MOST_KINDS_OF_CONTROL}. Split it into smaller stories, and give this one the tag !test.`,
  );
}
