import { NARROW_WIDTH, isForcedColors, type Mode } from '../config.ts';
import { uniqueBy } from '../group-by.ts';
import type { CutText } from '../page/overflow.ts';
import type { Check, CheckContext } from './check.ts';
import { CONTROLS } from '../contract/roles.ts';

const isNarrow = ({ viewport }: Mode): boolean => viewport?.width === NARROW_WIDTH;
const MOST_REPORTED = 3;

export function layoutCheck({ session, outcome, report }: CheckContext): Check {
  const { modes } = session.config;

  async function reportCut(
    cut: CutText[],
    rule: 'text-cut-narrow' | 'text-cut-enlarged',
  ): Promise<void> {
    const when = rule === 'text-cut-narrow' ? `At ${NARROW_WIDTH} px` : 'At 200% text size';
    const worstFirst = cut.toSorted((a, b) => Number(a.isMarked) - Number(b.isMarked));
    for (const { target, box, isMarked } of worstFirst.slice(0, MOST_REPORTED)) {
      const message = isMarked
        ? `${when}, this text ends in an ellipsis. Make sure that all of it can be read some other way.`
        : `${when}, this text is cut off. Let it wrap, and give its box no fixed size.`;
      await report({
        rule,
        target,
        box,
        message,
        severity: isMarked ? 'note' : 'error',
        mode: session.mode.name,
      });
    }
  }

  async function checkNarrow(): Promise<void> {
    const [rule, mode] = ['sideways-overflow', session.mode.name] as const;
    const page = await session.call('pageOverflow');
    if (page) {
      const message = `It overflows sideways at ${NARROW_WIDTH} px. Let it wrap or shrink, or put it in a focusable region that scrolls.`;
      await report({ rule, mode, message, target: page.target, box: page.box });
    }
    for (const { target, box, needsWidth } of await session.call('sidewaysScrollers')) {
      if (needsWidth) continue;
      const message = `It scrolls sideways at ${NARROW_WIDTH} px. That suits a table or a row of tabs; let other content wrap.`;
      await report({
        rule,
        mode,
        message,
        target,
        box,
        severity: session.config.strict ? 'error' : 'note',
      });
    }
    await reportCut(await session.call('cutText'), 'text-cut-narrow');
  }

  async function checkHoverContrast(): Promise<void> {
    const { items } = await session.call('view');
    const pressable = items.filter(
      ({ role, pointer, isDisabled, isBehindModal }) =>
        (CONTROLS.includes(role) || pointer) && !isDisabled && !isBehindModal,
    );
    for (const { id } of uniqueBy(pressable, ({ kind }) => kind)) {
      const resting = await session.call('textColors', id);
      const point = resting.key && (await session.call('aimAt', id, false));
      if (!point) continue;
      await session.movePointer(point);
      const { key, isLegible } = await session.call('textColors', id);
      if (key === resting.key || isLegible) continue;
      const faults = async (): ReturnType<typeof session.call<'axe'>> =>
        (await session.call('axe', { only: ['color-contrast'], within: id })).filter(
          (each) => each.isCertain,
        );
      const [fault] = await faults();
      if (!fault) continue;
      await session.movePointer(null);
      await session.call('settle');
      // What is too faint without the pointer as well is the axe check's to report.
      if ((await faults()).length > 0) continue;
      await session.movePointer(point);
      await session.call('settle');
      const { target, box } = fault;
      const message = `Under the pointer: ${fault.message} Change its :hover colours.`;
      await report({ rule: 'hover-contrast', target, box, message, steps: [`Point at ${target}`] });
    }
  }

  return {
    async inEachMode({ isFirst, hasNewColors }) {
      if (isNarrow(session.mode)) await checkNarrow();
      if (isFirst) {
        const already = new Set((await session.call('cutText')).map(({ id }) => id));
        const cut = await session.call('cutTextAtDoubleSize');
        await reportCut(
          cut.filter(({ id, isMarked }) => !(isMarked && already.has(id))),
          'text-cut-enlarged',
        );
        await session.call('returnToStart');
      }
      if (hasNewColors && !isForcedColors(session.mode) && outcome.facts.axe === 'on') {
        await checkHoverContrast();
      }
    },
    async last() {
      if (modes.some(isNarrow)) return;
      await session.show({ ...modes[0], name: 'narrow', viewport: { width: NARROW_WIDTH } });
      await checkNarrow();
    },
  };
}
