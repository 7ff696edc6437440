// What does not fit: in a window of 320 px, or once text is twice its size.
import { NARROW_WIDTH, isNarrow } from '../../contract/config.ts';
import type { CutText } from '../../page/overflow.ts';
import type { CheckContext, RuleSet } from '../model/context.ts';
import { pageExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

const SIDEWAYS_OVERFLOW: Rule = {
  id: 'sideways-overflow',
  basis: 'wcag',
  criterion: '1.4.10',
  finds: 'At 320 px, the page or a region scrolls sideways.',
  why: 'People on a phone, and people who zoom to 400%, have to scroll sideways for every line that they read.',
  fix: 'Let it wrap or shrink. Put what needs its width, such as a table, in a focusable region that scrolls.',
  example: pageExample(`
- <p style="width: 500px">
+ <p style="max-width: 500px">
    Figs and plums are in season from now until the end of the autumn.
  </p>
`),
};

const TEXT_CUT_NARROW: Rule = {
  id: 'text-cut-narrow',
  basis: 'wcag',
  criterion: '1.4.10',
  finds: 'At 320 px, text is cut off.',
  why: 'People on a phone, and people who zoom in, cannot read the part that is cut off.',
  fix: 'Let the text wrap, and give its box no fixed size.',
  example: pageExample(`
- <p style="overflow: hidden; white-space: nowrap">
+ <p style="overflow: hidden">
    Figs and plums are in season from now until the end of the autumn.
  </p>
`),
};

const TEXT_CUT_ENLARGED: Rule = {
  id: 'text-cut-enlarged',
  basis: 'advice',
  finds: 'At 200% text size, text is cut off.',
  why: 'People with low vision enlarge the text, and a box of a fixed height then hides some of it.',
  fix: 'Use `min-height` in place of `height`, or size the box in `em`.',
  example: pageExample(`
- <p style="width: 200px; height: 20px; overflow: hidden">
+ <p style="width: 200px; min-height: 20px; overflow: hidden">
    Figs are in season.
  </p>
`),
};

/** A table may end a text in an ellipsis in every row. Such a text is only a note, so a few will do. */
const MOST_ELLIPSES = 3;

async function reportCutText(
  { pass, fail }: CheckContext,
  rule: Rule,
  when: string,
  cut: CutText[],
): Promise<void> {
  const ellipses = cut.filter(({ isMarked }) => isMarked).slice(0, MOST_ELLIPSES);
  for (const { isMarked, ...spot } of [...cut.filter(({ isMarked }) => !isMarked), ...ellipses]) {
    const message = isMarked
      ? `${when}, this text ends in an ellipsis. Make sure that all of it can be read some other way.`
      : `${when}, this text is cut off. Let it wrap, and give its box no fixed size.`;
    await fail({ rule, ...spot, message, isDoubtful: isMarked });
  }
  if (cut.length === 0) pass();
}

async function reportOverflow({ session, fail }: CheckContext): Promise<void> {
  const rule = SIDEWAYS_OVERFLOW;
  const page = await session.call('pageOverflow');
  if (page) {
    const { needsWidth, ...spot } = page;
    const isStorysWidth = await session.call('fitsWithoutStoryFrames');
    const fix = isStorysWidth
      ? 'The width is that of a wrapper in the story, and it fits without that. Use max-width there.'
      : 'Let it wrap or shrink, or put it in a focusable region that scrolls.';
    const message = `It overflows sideways at ${NARROW_WIDTH} px. ${fix}`;
    // WCAG exempts what needs its width to be understood, such as a map or a diagram.
    await fail({ rule, message, ...spot, isDoubtful: needsWidth || isStorysWidth });
  }
  for (const { needsWidth, ...spot } of await session.call('sidewaysScrollers')) {
    if (needsWidth) continue;
    const message = `It scrolls sideways at ${NARROW_WIDTH} px. That suits a table or a row of tabs; let other content wrap.`;
    await fail({ rule, message, ...spot, isDoubtful: !session.config.strict });
  }
}

export const reflow: RuleSet = {
  check: 'layout',
  rules: [SIDEWAYS_OVERFLOW, TEXT_CUT_NARROW],
  runs: 'in-each-state',
  async run(context) {
    const { session, mode } = context;
    if (!isNarrow(mode)) return context.inapplicable();
    const hasFault =
      (await session.call('pageOverflow')) !== null ||
      (await session.call('sidewaysScrollers')).length > 0 ||
      (await session.call('cutText')).length > 0;
    if (!hasFault) return context.pass();
    // Storybook's own padding does not count against the 320 px. Taking it away moves things, so
    // that is done only to clear a story that has a fault with it.
    await session.call('showStorybookPadding', false);
    await session.call('allowTimeAfterModeSwitch');
    await session.waitUntilReady();
    await reportOverflow(context);
    await reportCutText(
      context,
      TEXT_CUT_NARROW,
      `At ${NARROW_WIDTH} px`,
      await session.call('cutText'),
    );
    await session.call('showStorybookPadding', true);
  },
};

export const enlargedText: RuleSet = {
  check: 'layout',
  rules: [TEXT_CUT_ENLARGED],
  runs: 'in-each-state',
  async run(context) {
    const { session, isFirstMode } = context;
    if (!isFirstMode) return context.inapplicable();
    const already = new Set((await session.call('cutText')).map(({ id }) => id));
    const cut = await session.call('cutTextAtDoubleSize');
    session.markChanged();
    const added = cut.filter(({ id, isMarked }) => !(isMarked && already.has(id)));
    await reportCutText(context, TEXT_CUT_ENLARGED, 'At 200% text size', added);
  },
};
