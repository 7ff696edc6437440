import { NARROW_WIDTH, isForcedColors, type Mode } from '../config.ts';
import { CONTROLS } from '../contract/roles.ts';
import { uniqueBy } from '../group-by.ts';
import type { CutText } from '../page/overflow.ts';
import type { PageElement } from '../page/snapshot.ts';
import {
  HOLDS,
  notChecked,
  orHolds,
  type Attempt,
  type Check,
  type CheckContext,
} from './check.ts';
import { checkTextContrast } from './text-contrast.ts';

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
    const { needsWidth, ...spot } = page;
    const message = `It overflows sideways at ${NARROW_WIDTH} px. Let it wrap or shrink, or put it in a focusable region that scrolls.`;
    // WCAG exempts what needs its width to be understood, such as a map or a diagram.
    faults.push(await fails({ rule, message, ...spot, severity: needsWidth ? 'note' : 'error' }));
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
  context: CheckContext,
  { id, target }: PageElement,
): Promise<Attempt> {
  const { session } = context;
  // Pointing at one control may have closed the popup that holds the next.
  if (!(await session.call('isPresent', id))) await session.restore();
  const { key } = await session.call('textColors', id);
  // Text that no pointer can get at has no colours under one.
  const point = key && (await session.call('aimAt', id, false));
  if (!point) return HOLDS;
  return checkTextContrast(context, id, {
    rule: 'hover-contrast',
    target,
    steps: [`Point at ${target}`],
    begin: () => session.movePointer(point),
    end: () => session.movePointer(null),
  });
}

async function checkHover(context: CheckContext): Promise<Attempt[]> {
  const { elements } = await context.session.call('snapshot');
  const pressable = elements.filter(
    ({ role, pointer, isDisabled, isBehindModal, isOfThisState }) =>
      (CONTROLS.includes(role) || pointer) && !isDisabled && !isBehindModal && isOfThisState,
  );
  const attempts: Attempt[] = [];
  for (const element of uniqueBy(pressable, ({ kind }) => kind))
    attempts.push(await checkHoverContrast(context, element));
  return attempts;
}

/** Storybook's own padding does not count against the 320 px. */
async function checkReflow(context: CheckContext): Promise<Attempt[]> {
  const { session } = context;
  // Taking it away moves things, so it is done only to clear a story that has a fault with it.
  const hasFault =
    (await session.call('pageOverflow')) !== null ||
    (await session.call('sidewaysScrollers')).length > 0 ||
    (await session.call('cutText')).length > 0;
  if (!hasFault) return [HOLDS];
  await session.call('showStorybookPadding', false);
  await session.call('allowTimeAfterModeSwitch');
  await session.waitUntilReady();
  const attempts = [
    ...(await checkOverflow(context)),
    ...(await reportCutText(context, await session.call('cutText'), 'text-cut-narrow')),
  ];
  await session.call('showStorybookPadding', true);
  return attempts;
}

export const checkLayout: Check = async (context) => {
  const { mode, isFirstMode } = context;
  const attempts: Attempt[] = [];
  if (isNarrow(mode)) attempts.push(...(await checkReflow(context)));
  if (isFirstMode) attempts.push(...(await checkEnlargedText(context)));
  if (!isForcedColors(mode)) attempts.push(...(await checkHover(context)));
  return attempts;
};
