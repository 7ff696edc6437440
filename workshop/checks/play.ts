import type { Check, CheckContext } from './check.ts';

/** A failed play is reported whichever checks were chosen, so only `strict` is left for here. */
export function playCheck({ session, story, outcome, report }: CheckContext): Check {
  return {
    async once() {
      const { viewport, hasPlay } = outcome.facts;
      if ('unknown' in viewport) {
        const message = `It asks for the viewport "${viewport.unknown}", which is not defined, so it was shown at the default size.`;
        await report({ rule: 'not-checked', severity: 'note', message });
      }
      const isDue = session.config.strict && story.file !== null && outcome.status === 'passed';
      if (!isDue || outcome.assertions > 0) return;
      await report({
        rule: 'no-assertion',
        message: hasPlay
          ? 'Its play asserts nothing, so it cannot fail. Call `expect` on what is seen.'
          : 'It has no play function. Add one that asserts what is seen.',
      });
    },
  };
}
