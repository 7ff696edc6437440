import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { PageSnapshot } from './page-snapshot.ts';

/** For a tooltip that `host` has just shown, as it took focus. */
export async function checkTooltip(
  audit: Audit,
  tooltip: PageElement,
  host: PageElement,
): Promise<Attempt> {
  const isGone = (page: PageSnapshot): boolean => !page.get(tooltip.id);
  await audit.expect('tooltip-keys', tooltip, {
    key: 'Escape',
    should: 'dismiss it',
    test: isGone,
  });

  await audit.restart();
  await audit.blur();
  await audit.focus(host);
  if (!(await audit.eventually((page) => !isGone(page)))) return HOLDS;
  await audit.press('Tab');
  // The next control may show its own text in the same tooltip.
  const isRight = (page: PageSnapshot): boolean =>
    page.get(tooltip.id)?.name !== tooltip.name ||
    page.contains(host, page.focused) ||
    page.contains(tooltip, page.focused);
  if (await audit.eventually(isRight)) return HOLDS;
  const message = `It stays once Tab has left ${host.target}. Hide it on blur.`;
  return audit.report('tooltip-keys', tooltip, message, { key: 'Tab' });
}
