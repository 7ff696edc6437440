import { NARROW_WIDTH, isForcedColors, type Mode } from '../config.ts';
import { CONTROLS } from '../contract/roles.ts';
import { uniqueBy } from '../group-by.ts';
import type { CutText } from '../page/overflow.ts';
import type { AxeProblem } from '../page/run-axe.ts';
import type { Item } from '../page/view.ts';
import {
  HOLDS,
  notChecked,
  orHolds,
  type Attempt,
  type Check,
  type CheckContext,
} from './check.ts';

export const isNarrow = ({ viewport }: Mode): boolean => viewport?.width === NARROW_WIDTH;
const MOST_REPORTED = 3;

async function reportCutText(
  { fails }: CheckContext,
  cut: CutText[],
  rule: 'text-cut-narrow' | 'text-cut-enlarged',
): Promise<Attempt[]> {
  const when = rule === 'text-cut-narrow' ? `At ${NARROW_WIDTH} px` : 'At 200% text size';
  const worstFirst = cut.toSorted((a, b) => Number(a.isMarked) - Number(b.isMarked));
  const faults: Attempt[] = [];
  for (const { isMarked, ...spot } of worstFirst.slice(0, MOST_REPORTED)) {
    const message = isMarked
      ? `${when}, this text ends in an ellipsis. Make sure that all of it can be read some other way.`
      : `${when}, this text is cut off. Let it wrap, and give its box no fixed size.`;
    faults.push(await fails({ rule, ...spot, message, severity: isMarked ? 'note' : 'error' }));
  }
  if (cut.length > MOST_REPORTED) {
    const reason = `${when}, ${cut.length} texts are cut, and only the first ${MOST_REPORTED} are reported.`;
    faults.push(notChecked(reason, { rule }));
  }
  return orHolds(faults);
}

async function checkOverflow({ session, fails }: CheckContext): Promise<Attempt[]> {
  const rule = 'sideways-overflow';
  const faults: Attempt[] = [];
  const page = await session.call('pageOverflow');
  if (page) {
    const { id, target, box } = page;
    const message = `It overflows sideways at ${NARROW_WIDTH} px. Let it wrap or shrink, or put it in a focusable region that scrolls.`;
    faults.push(await fails({ rule, message, id, target, box }));
  }
  for (const { needsWidth, ...spot } of await session.call('sidewaysScrollers')) {
    if (needsWidth) continue;
    const message = `It scrolls sideways at ${NARROW_WIDTH} px. That suits a table or a row of tabs; let other content wrap.`;
    const severity = session.config.strict ? 'error' : 'note';
    faults.push(await fails({ rule, message, ...spot, severity }));
  }
  return orHolds(faults);
}

async function checkEnlargedText(context: CheckContext): Promise<Attempt[]> {
  const { session } = context;
  const already = new Set((await session.call('cutText')).map(({ id }) => id));
  const cut = await session.call('cutTextAtDoubleSize');
  session.markChanged();
  const added = cut.filter(({ id, isMarked }) => !(isMarked && already.has(id)));
  const attempts = await reportCutText(context, added, 'text-cut-enlarged');
  await session.restore();
  return attempts;
}

async function checkHoverContrast(
  { session, earlier, fails }: CheckContext,
  { id, target }: Item,
): Promise<Attempt> {
  const rule = 'hover-contrast';
  const resting = await session.call('textColors', id);
  // Text that no pointer can get at has no colours under one.
  const point = resting.key && (await session.call('aimAt', id, false));
  if (!point) return HOLDS;
  await session.movePointer(point);
  const { key, isLegible } = await session.call('textColors', id);
  if (key === resting.key || isLegible) return HOLDS;

  const contrastProblems = async (): Promise<AxeProblem[] | null> => {
    const result = await session.call('axe', { only: { rule: 'color-contrast', id } });
    return result.status === 'ran' ? result.problems : null;
  };
  const problems = await contrastProblems();
  if (problems?.length === 0) return HOLDS;
  const problem = problems?.find(({ isCertain }) => isCertain);
  if (!problem)
    return notChecked('Its contrast under the pointer could not be measured.', { rule, target });

  await session.movePointer(null);
  await session.call('settle');
  if ((await contrastProblems())?.some(({ isCertain }) => isCertain)) {
    const reason =
      'Its text is too faint without the pointer too, which hides what the pointer adds.';
    return notChecked(reason, { rule, target });
  }
  const message = `Under the pointer: ${problem.message} Change its :hover colours.`;
  const repeated = earlier.find(
    (each) => each.target === problem.target && each.message === message,
  );
  if (repeated) return { result: 'fails', finding: repeated };
  await session.movePointer(point);
  await session.call('settle');
  const steps = [`Point at ${problem.target}`];
  return fails({ rule, id: problem.id, target: problem.target, box: problem.box, message, steps });
}

async function checkHover(context: CheckContext): Promise<Attempt[]> {
  const { items } = await context.session.call('view');
  const pressable = items.filter(
    ({ role, pointer, isDisabled, isBehindModal }) =>
      (CONTROLS.includes(role) || pointer) && !isDisabled && !isBehindModal,
  );
  if (pressable.length > 0 && context.play.facts.axe === 'off') {
    const reason =
      'Contrast under the pointer is measured by axe, which `parameters.a11y` turns off.';
    return [notChecked(reason, { rule: 'hover-contrast' })];
  }
  const attempts: Attempt[] = [];
  for (const item of uniqueBy(pressable, ({ kind }) => kind))
    attempts.push(await checkHoverContrast(context, item));
  return attempts;
}

export const checkLayout: Check = async (context) => {
  const { session, mode, isFirstMode } = context;
  const attempts: Attempt[] = [];
  if (isNarrow(mode)) {
    attempts.push(...(await checkOverflow(context)));
    attempts.push(
      ...(await reportCutText(context, await session.call('cutText'), 'text-cut-narrow')),
    );
  }
  if (isFirstMode) attempts.push(...(await checkEnlargedText(context)));
  if (!isForcedColors(mode)) attempts.push(...(await checkHover(context)));
  return attempts;
};
