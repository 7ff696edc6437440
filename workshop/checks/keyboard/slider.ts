import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Pattern } from './pattern.ts';
import { checkSteps, rangesIn, valueOf } from './range.ts';

export const slider: Pattern = {
  find: (view) => rangesIn(view, 'slider'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('slider-keys', item);
    const isVertical = item.state.orientation === 'vertical';
    const keys: [string, string] = isVertical
      ? ['ArrowUp', 'ArrowDown']
      : item.isRtl
        ? ['ArrowLeft', 'ArrowRight']
        : ['ArrowRight', 'ArrowLeft'];
    const stepped = await checkSteps(audit, 'slider-keys', item, keys);
    if (!holds(stepped)) return stepped;
    const attempts: Attempt[] = [];
    // With several thumbs, these keys may move another thumb, so any change will do.
    for (const [key, limit] of [
      ['End', 'valuemax'],
      ['Home', 'valuemin'],
    ] as const) {
      const attempt = await audit.expect('slider-keys', item, {
        key,
        should: `set its ${key === 'End' ? 'highest' : 'lowest'} value`,
        test: (view) =>
          audit.had('dom') ||
          Number(valueOf(view, item)) === Number(view.get(item.id)?.state[limit]),
      });
      attempts.push(attempt);
    }
    return attempts.find((each) => !holds(each)) ?? HOLDS;
  },
};
