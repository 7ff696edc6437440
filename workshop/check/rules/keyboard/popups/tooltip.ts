import type { PageElement } from '../../../../page/snapshot.ts';
import { hasMoved, isStep } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, PASSED, unmet, type Scope, type Verdicts } from '../verdict.ts';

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

/** For a tooltip that has come up as its host took focus. */
export async function* checkTooltip({ explorer, start }: Scope, tooltip: PageElement): Verdicts {
  const host = start.page.focused;
  // One that comes with its host, as in a dialog, may belong to anything else there.
  if (!host || !isStep(start) || !hasMoved(start) || !start.from.page.get(host.id)) return;
  const escape = await explorer.press(start, 'Escape');
  yield escape.page.get(tooltip.id) ? unmet(TOOLTIP_KEYS, tooltip, escape, 'dismiss it') : PASSED;

  const tab = await explorer.press(start, 'Tab');
  const { page } = tab;
  // The next control may show its own text in the same tooltip.
  if (page.get(tooltip.id)?.name !== tooltip.name) return;
  if (page.contains(host, page.focused) || page.contains(tooltip, page.focused)) return;
  const message = `It stays once Tab has left ${host.target}. Hide it on blur.`;
  yield fault(TOOLTIP_KEYS, tooltip, tab, message, { key: 'Tab' });
}
