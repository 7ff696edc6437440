import type { Item } from '../../page/view.ts';
import type { Audit } from './audit.ts';

/** For a tooltip that the focused element has just shown. */
export async function checkTooltip(audit: Audit, tooltip: Item): Promise<void> {
  await audit.expect('tooltip-keys', tooltip, {
    key: 'Escape',
    should: 'dismiss it',
    test: (view) => !view.get(tooltip.id),
  });
}
