import { HOLDS, holds, type Attempt } from '../check.ts';
import { sideways, type Arrows, type Pattern } from './pattern.ts';
import { checkSteps, rangesIn, valueOf } from './range.ts';

export const slider: Pattern = {
  rule: 'slider-keys',
  find: (page) => rangesIn(page, 'slider'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('slider-keys', item);
    // Whichever way it lies, the Authoring Practices give it all four arrows.
    const pairs: Arrows[] = [sideways(item), ['ArrowUp', 'ArrowDown']];
    for (const arrows of pairs) {
      const stepped = await checkSteps(audit, 'slider-keys', item, arrows);
      if (!holds(stepped)) return stepped;
    }
    const attempts: Attempt[] = [];
    // With several thumbs, these keys may move another thumb, so any change will do.
    for (const [key, limit] of [
      ['End', 'valuemax'],
      ['Home', 'valuemin'],
    ] as const) {
      const attempt = await audit.expect('slider-keys', item, {
        key,
        should: `set its ${key === 'End' ? 'highest' : 'lowest'} value`,
        test: (page) =>
          audit.had('dom') ||
          Number(valueOf(page, item)) === Number(page.get(item.id)?.state[limit]),
      });
      attempts.push(attempt);
    }
    return attempts.find((each) => !holds(each)) ?? HOLDS;
  },
};
