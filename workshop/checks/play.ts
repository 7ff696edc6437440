import { HOLDS, notChecked, type Attempt, type Check, type CheckContext } from './check.ts';

async function checkAssertions({
  session,
  story,
  isFirstMode,
  play,
  fails,
}: CheckContext): Promise<Attempt> {
  const mustAssert =
    session.config.strict && isFirstMode && story.file !== null && play.status === 'passed';
  if (!mustAssert || play.assertions > 0) return HOLDS;
  return fails({
    rule: 'no-assertion',
    message: play.facts.hasPlay
      ? 'Its play asserts nothing, so it cannot fail. Call `expect` on what is seen.'
      : 'It has no play function. Add one that asserts what is seen.',
  });
}

/** A failed play is reported whichever checks were chosen, so only the rest is left for here. */
export const checkPlay: Check = async (context) => {
  const { viewport } = context.play.facts;
  const attempts = [await checkAssertions(context)];
  if ('unknown' in viewport) {
    const reason = `It asks for the viewport "${viewport.unknown}", which is not defined, so it was shown at the default size.`;
    attempts.push(notChecked(reason));
  }
  return attempts;
};
