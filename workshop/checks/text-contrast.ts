import type { AxeProblem } from '../page/run-axe.ts';
import { HOLDS, notChecked, type Attempt, type CheckContext } from './check.ts';

const WORDS = {
  'hover-contrast': { when: 'under the pointer', cause: 'the pointer', selector: ':hover' },
  'focus-contrast': { when: 'with focus', cause: 'focus', selector: ':focus' },
};

/** The pointer or focus, on one element. */
interface Condition {
  rule: keyof typeof WORDS;
  target: string;
  steps: string[];
  begin(): Promise<unknown>;
  end(): Promise<unknown>;
}

/** Axe is the judge of text that is not plainly legible. */
export async function checkTextContrast(
  { session, play, earlier, fails }: CheckContext,
  id: number,
  { rule, target, steps, begin, end }: Condition,
): Promise<Attempt> {
  const { when, cause, selector } = WORDS[rule];
  await begin();
  const { key, isLegible } = await session.call('textColors', id);
  if (isLegible) return HOLDS;
  await end();
  if ((await session.call('textColors', id)).key === key) return HOLDS;
  if (play.facts.axe === 'off') {
    const reason = `Contrast ${when} is measured by axe, which \`parameters.a11y\` turns off.`;
    return notChecked(reason, { rule });
  }

  const contrastProblems = async (): Promise<AxeProblem[] | null> => {
    await session.call('settle');
    const result = await session.call('axe', { only: { rule: 'color-contrast', id } });
    return result.status === 'ran' ? result.problems : null;
  };
  await begin();
  const problems = await contrastProblems();
  if (problems?.length === 0) return HOLDS;
  const problem = problems?.find(({ isCertain }) => isCertain);
  if (!problem) return notChecked(`Its contrast ${when} could not be measured.`, { rule, target });
  await end();
  const atRest = await contrastProblems();
  await begin();
  if (atRest?.some(({ isCertain }) => isCertain)) {
    const reason = `Its text is too faint without ${cause} too, which hides what ${cause} adds.`;
    return notChecked(reason, { rule, target });
  }

  const opening = when.replace(/^./, (letter) => letter.toUpperCase());
  const message = `${opening}: ${problem.message} Change its ${selector} colours.`;
  const repeated = earlier.find(
    (each) => each.target === problem.target && each.message === message,
  );
  if (repeated) return { result: 'fails', finding: repeated };
  await session.call('settle');
  const { id: textId, target: text, box } = problem;
  return fails({ rule, id: textId, target: text, box, message, steps: [...steps] });
}
