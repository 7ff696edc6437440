import { isForcedColors } from '../config.ts';
import type { AxeProblem } from '../page/run-axe.ts';
import type { Check, CheckContext } from './check.ts';

const COLOR_RULES = ['color-contrast', 'color-contrast-enhanced', 'link-in-text-block'];
/** The rules whose result can change while the content stays the same. */
const VISUAL_RULES = [...COLOR_RULES, 'target-size', 'scrollable-region-focusable'];

export function axeCheck({ session, outcome, report }: CheckContext): Check {
  let aboutContent: AxeProblem[] = [];
  return {
    async inEachMode({ isFirst, isSameContent }) {
      const { axe } = outcome.facts;
      if (axe === 'off') {
        const message = 'Axe did not run, as `parameters.a11y` turns it off for this story.';
        if (isFirst) await report({ rule: 'not-checked', severity: 'note', message });
        return;
      }
      // In forced colours the user chooses them.
      const except = isForcedColors(session.mode) ? COLOR_RULES : [];
      const isPartial = !isFirst && isSameContent;
      const found = await session.call('axe', {
        except,
        only: isPartial ? VISUAL_RULES : undefined,
      });
      if (isFirst) aboutContent = found.filter(({ rule }) => !VISUAL_RULES.includes(rule));

      const copied = isPartial ? aboutContent.map((each) => ({ ...each, box: undefined })) : [];
      for (const { rule, isCertain, ...rest } of [...copied, ...found]) {
        const severity = isCertain && axe === 'on' ? 'error' : 'note';
        await report({ rule: { axe: rule }, severity, ...rest });
      }
    },
  };
}
