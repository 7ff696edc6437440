import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';

export const TOOLTIP_KEYS: Rule = {
  id: 'tooltip-keys',
  basis: 'apg',
  finds: 'Escape does not dismiss a tooltip.',
  why: 'A tooltip can cover what someone with a magnified screen is reading, and they cannot move it without moving focus.',
  fix: 'Hide it on Escape.',
  example: pageExample(`
  <button aria-describedby="tip">Archive</button>
  <div id="tip" role="tooltip" style="position: absolute" hidden>Keeps a copy</div>
  <script>
    const button = document.querySelector('button');
    const tooltip = document.querySelector('#tip');
    button.onfocus = button.onmouseenter = () => (tooltip.hidden = false);
    button.onblur = button.onmouseleave = () => (tooltip.hidden = true);
+   button.onkeydown = ({ key }) => {
+     if (key === 'Escape') tooltip.hidden = true;
+   };
  </script>
`),
};

/** For a tooltip that `host` has just shown, as it took focus. */
export async function checkTooltip(
  audit: Audit,
  tooltip: PageElement,
  host: PageElement,
): Promise<Attempt> {
  const isGone = (page: PageSnapshot): boolean => !page.get(tooltip.id);
  await audit.expect(TOOLTIP_KEYS, tooltip, {
    key: 'Escape',
    should: 'dismiss it',
    test: isGone,
  });

  await audit.reset();
  await audit.blur();
  await audit.focus(host);
  if (!(await audit.eventually((page) => !isGone(page)))) return 'inapplicable';
  await audit.press('Tab');
  // The next control may show its own text in the same tooltip.
  const isRight = (page: PageSnapshot): boolean =>
    page.get(tooltip.id)?.name !== tooltip.name ||
    page.contains(host, page.focused) ||
    page.contains(tooltip, page.focused);
  if (await audit.eventually(isRight)) return 'passed';
  const message = `It stays once Tab has left ${host.target}. Hide it on blur.`;
  return audit.report(TOOLTIP_KEYS, tooltip, message, { key: 'Tab' });
}
