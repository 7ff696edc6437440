import type { AxeProblem } from '../../../page/run-axe.ts';
import type { CheckContext } from '../../model/context.ts';
import type { Rule } from '../../model/rule.ts';

const WORDS = {
  hover: { when: 'under the pointer', cause: 'the pointer', selector: ':hover' },
  focus: { when: 'with focus', cause: 'focus', selector: ':focus' },
};

/** The pointer or focus, on one element. */
interface Condition {
  rule: Rule;
  cause: keyof typeof WORDS;
  target: string;
  steps: string[];
  begin(): Promise<unknown>;
  end(): Promise<unknown>;
}

/** Axe is the judge of text that is not plainly legible. */
export async function checkTextContrast(
  { session, play, earlier, pass, inapplicable, fail, untestable }: CheckContext,
  id: number,
  { rule, cause: condition, target, steps, begin, end }: Condition,
): Promise<void> {
  const { when, cause, selector } = WORDS[condition];
  await begin();
  const { key, isLegible } = await session.call('textColors', id);
  if (isLegible) return pass();
  await end();
  if ((await session.call('textColors', id)).key === key) return pass();
  if (play.facts.axe === 'off') {
    const reason = `Contrast ${when} is measured by axe, which \`parameters.a11y\` turns off.`;
    return untestable(reason, { rule });
  }

  const contrastProblems = async (): Promise<AxeProblem[]> => {
    await session.call('settle');
    const result = await session.call('axe', { only: { rule: 'color-contrast', id } });
    if (result.status === 'refused')
      throw new Error(`Axe did not run. Check \`parameters.a11y\`: ${result.reason}`);
    return result.problems;
  };
  await begin();
  const problems = await contrastProblems();
  if (problems.length === 0) return pass();
  const problem = problems.find(({ isCertain }) => isCertain);
  if (!problem) return untestable(`Its contrast ${when} could not be measured.`, { rule, target });
  await end();
  const atRest = await contrastProblems();
  await begin();
  if (atRest.some(({ isCertain }) => isCertain)) {
    const reason = `Its text is too faint without ${cause} too, which hides what ${cause} adds.`;
    return untestable(reason, { rule, target });
  }

  const opening = when.replace(/^./, (letter) => letter.toUpperCase());
  const message = `${opening}: ${problem.message} Change its ${selector} colours.`;
  const isRepeated = earlier().some(
    (each) => each.target === problem.target && each.message === message,
  );
  if (isRepeated) return inapplicable();
  await session.call('settle');
  const { id: textId, target: text, box } = problem;
  return fail({ rule, id: textId, target: text, box, message, steps: [...steps] });
}
