import type { Pattern } from './pattern.ts';
import { checkSteps, rangesIn, valueOf } from './range.ts';

export const slider: Pattern = {
  find: (view) => rangesIn(view, 'slider'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return;
    const isVertical = item.state.orientation === 'vertical';
    const keys: [string, string] = isVertical
      ? ['ArrowUp', 'ArrowDown']
      : item.isRtl
        ? ['ArrowLeft', 'ArrowRight']
        : ['ArrowRight', 'ArrowLeft'];
    if (!(await checkSteps(audit, 'slider-keys', item, keys))) return;
    // With several thumbs, these keys may move another thumb, so any change will do.
    for (const [key, limit] of [
      ['End', 'valuemax'],
      ['Home', 'valuemin'],
    ] as const) {
      await audit.expect('slider-keys', item, {
        key,
        should: `set its ${key === 'End' ? 'highest' : 'lowest'} value`,
        test: (view) =>
          audit.reaction.effects.length > 0 ||
          Number(valueOf(view, item)) === Number(view.get(item.id)?.state[limit]),
      });
    }
  },
};
