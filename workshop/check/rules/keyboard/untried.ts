// A story's keys are pressed in a later mode only where that mode has changed its controls.
import { COMPOSITES } from '../../../contract/roles.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { Audit } from './audit.ts';

/** These draw more or fewer rows in another window, so their rows count by kind and not one by one. */
const MAY_BE_WINDOWED = ['listbox', 'tree', 'grid', 'treegrid'];

function partsKey(page: PageSnapshot, widget: PageElement): string {
  const isByKind = MAY_BE_WINDOWED.includes(widget.role);
  const parts = page.inside(widget).map(({ id, kind }) => (isByKind ? kind : String(id)));
  return [...new Set(parts)].toSorted().join();
}

/** A control with the same key in another mode has the same keys. */
function controlKey({ context, page }: Audit, element: PageElement): string {
  const { id, role, isTabStop, isRtl } = element;
  const isWidget = COMPOSITES.includes(role);
  const hasSidewaysKeys = isWidget || role === 'slider';
  const parts = isWidget ? partsKey(page, element) : '';
  return [context.state?.opener.id, id, isTabStop, hasSidewaysKeys && isRtl, parts].join();
}

/** The ids of those that no earlier mode has tried, which then count as tried. Null if nothing is new. */
export function untriedAmong(audit: Audit, elements: PageElement[]): Set<number> | null {
  const { exploration, state } = audit.context;
  const { tried } = exploration;
  const keys = new Map(elements.map((each) => [each, controlKey(audit, each)]));
  const outermost = elements.filter((each) => {
    const owner = audit.page.owner(each);
    return !owner || !keys.has(owner);
  });
  const keyOfAll = `${state?.opener.id}: ${outermost.map((each) => keys.get(each))}`;
  if (tried.has(keyOfAll)) return null;
  const untried = [...keys].filter(([, key]) => !tried.has(key)).map(([{ id }]) => id);
  for (const key of [keyOfAll, ...keys.values()]) tried.add(key);
  return new Set(untried);
}
