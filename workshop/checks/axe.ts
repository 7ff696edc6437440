import { isForcedColors } from '../config.ts';
import type { AxeProblem } from '../page/run-axe.ts';
import type { Check, CheckContext } from './check.ts';

const COLOR_RULES = ['color-contrast', 'color-contrast-enhanced', 'link-in-text-block'];
const LAYOUT_RULES = ['target-size', 'scrollable-region-focusable'];

export function axeCheck({ session, outcome, report }: CheckContext): Check {
  let first: { problems: AxeProblem[]; layout: string } | undefined;
  return {
    async inEachMode({ isFirst, isSameContent, look }) {
      const { axe } = outcome.facts;
      if (axe === 'off') {
        const message = 'Axe did not run, as `parameters.a11y` turns it off for this story.';
        if (isFirst) await report({ rule: 'not-checked', severity: 'note', message });
        return;
      }
      // In forced colours the user chooses them.
      const except = isForcedColors(session.mode) ? COLOR_RULES : [];
      // While the content stays the same, only these rules can come out otherwise.
      const only =
        first && isSameContent
          ? [...COLOR_RULES, ...(look.layout === first.layout ? [] : LAYOUT_RULES)]
          : undefined;
      const hasRules = only?.some((rule) => !except.includes(rule)) ?? true;
      const found = hasRules ? await session.call('axe', { except, only }) : [];
      first ??= { problems: found, layout: look.layout };

      const copied = first.problems
        .filter(({ rule }) => only && !only.includes(rule))
        .map((each) => ({ ...each, box: undefined }));
      for (const { rule, isCertain, ...rest } of [...copied, ...found]) {
        const severity = isCertain && axe === 'on' ? 'error' : 'note';
        await report({ rule: { axe: rule }, severity, ...rest });
      }
    },
  };
}
