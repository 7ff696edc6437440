import type { Item } from '../../page/view.ts';
import type { Attempt } from '../check.ts';
import type { Audit } from './audit.ts';

/** For a tooltip that the focused element has just shown. */
export function checkTooltip(audit: Audit, tooltip: Item): Promise<Attempt> {
  return audit.expect('tooltip-keys', tooltip, {
    key: 'Escape',
    should: 'dismiss it',
    test: (view) => !view.get(tooltip.id),
  });
}
